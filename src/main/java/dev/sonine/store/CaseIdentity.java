package dev.sonine.store;

import dev.sonine.casefile.Case;
import dev.sonine.io.text.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * The settings that make a run the same run, as text. They are the user's own values, with a checksum for each data
 * file, and nothing computed: so a checkpoint still matches its case when round-off changes between versions.
 */
public final class CaseIdentity {
    /** These may change when a run is resumed. The output interval has a rule of its own. */
    private static final Set<String> FREE =
            Set.of("title", "time.end", "time.output_every", "time.stop_at_equilibrium", "time.equilibrium_tolerance");

    private CaseIdentity() {}

    public static Map<String, String> of(Case run) throws IOException {
        Map<String, String> settings = new LinkedHashMap<>();
        run.resolved().forEach((key, value) -> flatten(key, value, settings));
        settings.keySet().removeAll(FREE);
        for (Map.Entry<String, Path> file : run.dataFiles().entrySet()) {
            settings.put(file.getKey(), fingerprint(file.getValue()));
        }
        return settings;
    }

    /** How the case differs from the one that a checkpoint was written for, if it does. */
    public static Optional<String> difference(Map<String, String> stored, Map<String, String> current) {
        Map<String, String> all = new LinkedHashMap<>(stored);
        all.putAll(current);
        return all.keySet().stream()
                .filter(key -> !stored.getOrDefault(key, "").equals(current.getOrDefault(key, "")))
                .findFirst()
                .map(key -> key + " was " + stored.getOrDefault(key, "not set") + " and is now "
                        + current.getOrDefault(key, "not set"));
    }

    private static void flatten(String key, Object value, Map<String, String> settings) {
        switch (value) {
            case Map<?, ?> table -> table.forEach((name, item) -> flatten(key + "." + name, item, settings));
            case List<?> list -> {
                for (int i = 0; i < list.size(); i++) {
                    flatten(key + "." + i, list.get(i), settings);
                }
            }
            case Number number -> settings.put(key, Numbers.format(number.doubleValue()));
            default -> settings.put(key, value.toString());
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
