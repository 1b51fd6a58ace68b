package dev.sonine.run;

import dev.sonine.collision.CollisionOperator;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Resources;
import dev.sonine.simd.Backend;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** What software and hardware a result came from. */
public final class Machine {
    private Machine() {}

    public static String version() {
        return Resources.text(Machine.class, "version.txt").strip();
    }

    public static Map<String, Object> describe() {
        return Json.object(
                "sonine", version(),
                "jdk", System.getProperty("java.vendor") + " " + Runtime.version(),
                "os",
                        System.getProperty("os.name") + " " + System.getProperty("os.version") + " "
                                + System.getProperty("os.arch"),
                "cpu", cpu(),
                "processors", Runtime.getRuntime().availableProcessors(),
                "backend", CollisionOperator.backend(),
                "vector_bits",
                        Backend.active() == Backend.VECTOR
                                ? Double.SIZE * Backend.active().lanes()
                                : 0,
                "fma", Boolean.parseBoolean(Backend.vmOption("UseFMA").orElse("false")));
    }

    private static String cpu() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse("unknown");
        } catch (IOException | UncheckedIOException e) {
            return "unknown";
        }
    }
}
