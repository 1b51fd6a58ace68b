package dev.sonine.cli;

import dev.sonine.run.Machine;
import dev.sonine.simd.Backend;
import dev.sonine.simd.kernel.FmaPeak;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
        name = "info",
        description = "Prints the JDK, the vector width, FMA support, the threads and the measured FMA peak.",
        footer = "  sonine info")
final class InfoCommand extends Subcommand {
    @Override
    public Integer call() {
        Map<String, Object> machine = Machine.describe();
        boolean vector = Backend.active() == Backend.VECTOR;
        line("Sonine", machine.get("sonine"));
        line("JDK", machine.get("jdk"));
        line("System", machine.get("os"));
        line("CPU", machine.get("cpu"));
        line("Back end", machine.get("backend"));
        line(
                "Vector width",
                vector
                        ? machine.get("vector_bits") + " bits, "
                                + Backend.active().lanes() + " doubles"
                        : "none");
        line(
                "FMA",
                Backend.vmOption("UseFMA")
                        .map(on -> on.equals("true") ? "yes" : "no")
                        .orElse("this JVM does not say"));
        line("Threads", machine.get("processors"));
        line(
                "FMA peak",
                vector
                        ? String.format(Locale.ROOT, "%.1f GFLOP/s on one core", FmaPeak.measure(Duration.ofSeconds(1)))
                        : "not measured without vectors");
        return 0;
    }

    private void line(String name, @Nullable Object value) {
        out().printf(Locale.ROOT, "%-14s%s%n", name, value);
    }
}
