# Sourced by the scripts: points JAVA_HOME at a JDK 25 or newer, and defines `maven`.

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

find_jdk || exit 1
