package dev.sonine.store;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.toml.Settings;
import dev.sonine.io.text.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * The settings that make a run the same run, as text. They are the user's own values, with a checksum for each data
 * file, and nothing computed: so a checkpoint still matches its case when round-off changes between versions.
 */
public final class CaseIdentity {
    /**
     * These may change when a run is resumed, and so may a list of outputs. The output interval has a rule of its own.
     */
    private static final Set<String> FREE =
            Set.of("title", "time.end", "time.output_every", "time.stop_at_equilibrium", "time.equilibrium_tolerance");

    /** What a checkpoint that is older than these keys had in their place, which is not their default. */
    private static final Map<String, String> FORMERLY =
            Map.of("time.equilibrium_correction", "false", "time.estimate_error", "false");

    private final Map<String, String> settings = new LinkedHashMap<>();
    private final Set<String> defaults = new HashSet<>();

    private CaseIdentity() {}

    public static CaseIdentity of(Case run) throws IOException {
        CaseIdentity identity = new CaseIdentity();
        identity.flatten("", run.resolved(), false);
        identity.settings
                .keySet()
                .removeIf(key -> FREE.contains(key) || key.startsWith("time.outputs.") || key.equals("time.outputs"));
        for (Map.Entry<String, Path> file : run.dataFiles().entrySet()) {
            identity.settings.put(file.getKey(), fingerprint(file.getValue()));
        }
        return identity;
    }

    /** What a new checkpoint stores. */
    public Map<String, String> settings() {
        return settings;
    }

    /** How the case differs from the one that a checkpoint was written for, if it does. */
    public Optional<String> differenceFrom(Map<String, String> stored) {
        return Stream.concat(stored.keySet().stream(), settings.keySet().stream())
                .filter(key -> !matches(key, stored))
                .findFirst()
                .map(key -> key + " was " + stored.getOrDefault(key, "not set") + " and is now "
                        + settings.getOrDefault(key, "not set"));
    }

    /** A key that the checkpoint lacks may be newer than it, and is no change unless the user has made it one. */
    private boolean matches(String key, Map<String, String> stored) {
        String now = settings.getOrDefault(key, "");
        return stored.containsKey(key)
                ? now.equals(stored.get(key))
                : defaults.contains(key) || now.equals(FORMERLY.get(key));
    }

    private void flatten(String key, Object value, boolean isDefault) {
        String prefix = key.isEmpty() ? "" : key + ".";
        switch (value) {
            case Settings table -> table.forEach((name, item) -> flatten(prefix + name, item, table.isDefault(name)));
            case Map<?, ?> table -> table.forEach((name, item) -> flatten(prefix + name, item, isDefault));
            case List<?> list -> {
                for (int i = 0; i < list.size(); i++) {
                    flatten(prefix + i, list.get(i), isDefault);
                }
            }
            default -> {
                settings.put(
                        key, value instanceof Number number ? Numbers.format(number.doubleValue()) : value.toString());
                if (isDefault) {
                    defaults.add(key);
                }
            }
        }
    }

    private static String fingerprint(Path file) throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                CheckedInputStream stream = new CheckedInputStream(raw, new CRC32())) {
            long size = stream.transferTo(OutputStream.nullOutputStream());
            return "a file of " + size + " bytes with CRC-32 "
                    + Long.toHexString(stream.getChecksum().getValue());
        }
    }
}
