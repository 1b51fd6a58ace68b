# Sourced by the scripts: points JAVA_HOME at a JDK 25 or newer, sees to the locale, and defines `maven`.

is_recent_jdk() {
  local major
  [ -x "$1/bin/javac" ] && [ -r "$1/release" ] || return 1
  major=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release")
  [ "${major:-0}" -ge 25 ]
}

find_jdk() {
  local candidate on_path
  on_path=$(readlink -f "$(command -v javac)" 2>/dev/null || true)
  for candidate in "${JAVA_HOME:-}" "${on_path%/bin/javac}" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if is_recent_jdk "$candidate"; then
      export JAVA_HOME=$candidate
      return 0
    fi
  done
  echo "error: Sonine needs a JDK 25 or newer, and none was found." >&2
  echo "Install one (Eclipse Temurin 25, or your system's openjdk-25-jdk package), or point JAVA_HOME at it." >&2
  return 1
}

maven() {
  if ! command -v mvn >/dev/null; then
    echo "error: building Sonine needs Apache Maven 3.8 or newer; install your system's maven package." >&2
    return 1
  fi
  # The flag quiets a warning about Maven's own libraries.
  MAVEN_OPTS="--sun-misc-unsafe-memory-access=allow ${MAVEN_OPTS:-}" mvn --batch-mode --no-transfer-progress "$@"
}

# Java can name only the files that its locale can spell. A locale that is not installed counts as C, which is ASCII.
allow_any_path() {
  local utf8
  case $(locale charmap 2>&1) in
    *ANSI_X3.4* | *ASCII* | *locale:*)
      utf8=$(locale -a 2>/dev/null | grep -i -E '^(C|en_US)\.utf-?8$' | head -n 1 || true)
      export LC_ALL=${utf8:-C.UTF-8}
      ;;
  esac
}

allow_any_path
find_jdk || exit 1
