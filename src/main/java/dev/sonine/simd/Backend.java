package dev.sonine.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.sonine.simd.kernel.Registers;
import dev.sonine.simd.kernel.Tile;
import java.lang.foreign.Arena;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;

/**
 * The code that runs the kernels. The system property {@code sonine.backend} overrides the choice: {@code plain},
 * {@code vector128}, {@code vector256} or {@code vector512}.
 */
public enum Backend {
    VECTOR,
    PLAIN;

    private static final String PROPERTY = Registers.PROPERTY;
    private static final List<String> CHOICES = List.of("auto", "plain", "vector128", "vector256", "vector512");

    private static final class Choice {
        static final Backend ACTIVE = choose();
    }

    /** The back end of this JVM. If it is slow by accident, the first call logs how to make it fast. */
    public static Backend active() {
        // Checked outside the static initialiser, so that a typo gives its own message.
        requested();
        return Choice.ACTIVE;
    }

    public int lanes() {
        return this == VECTOR ? Registers.LANES : PlainVectors.LANES;
    }

    /** Gives vectors that live as long as the arena. */
    public Allocator allocator(Arena arena) {
        return this == VECTOR
                ? new Allocator(lanes(), Tile.MAX_ROWS, Tile.MAX_COLUMNS, count -> new SimdVectors(arena, count))
                : new Allocator(lanes(), 6, 4, PlainVectors::new);
    }

    /** The value of {@code sonine.backend} that selects this back end. */
    public String label() {
        return this == VECTOR ? "vector" + Double.SIZE * lanes() : "plain";
    }

    /** A HotSpot flag's value, where the JVM tells. */
    public static Optional<String> vmOption(String name) {
        try {
            return Optional.ofNullable(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class))
                    .map(bean -> bean.getVMOption(name).getValue());
        } catch (IllegalArgumentException | LinkageError e) {
            return Optional.empty();
        }
    }

    private static String requested() {
        String request = System.getProperty(PROPERTY, "auto");
        if (!CHOICES.contains(request)) {
            throw new IllegalArgumentException(PROPERTY + " must be one of " + CHOICES + ", not '" + request + "'");
        }
        return request;
    }

    private static Backend choose() {
        if (requested().equals("plain")) {
            return PLAIN;
        }
        Optional<String> remedy = remedy();
        remedy.ifPresent(advice -> System.getLogger("dev.sonine")
                .log(System.Logger.Level.WARNING, "Sonine runs on plain loops, several times slower: " + advice));
        return remedy.isPresent() ? PLAIN : VECTOR;
    }

    private static Optional<String> remedy() {
        try {
            Class.forName("jdk.incubator.vector.VectorShape", false, Backend.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            return Optional.of("start the JVM with --add-modules jdk.incubator.vector");
        }
        if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
            return Optional.of("add the module jdk.management to this Java runtime, to show that vectors are safe");
        }
        if (!hasOptimisingCompiler()) {
            return Optional.of("vectors need the C2 compiler, so drop -Xint and -XX:TieredStopAtLevel");
        }
        if (vmOption("UseJVMCICompiler").orElse("false").equals("true") && !graalKnowsVectors()) {
            return Optional.of("under Graal, vectors need jdk.graal.OptimizeVectorAPI and no economy configuration");
        }
        if (vmOption("UseFMA").orElse("false").equals("false") || Registers.LANES < 2) {
            return Optional.of("vectors need HotSpot on a CPU with FMA instructions, and no -XX:-UseFMA");
        }
        return Optional.empty();
    }

    /** Graal 25 compiles the Vector API unless it is told not to. Its kernels are then well ahead of plain loops. */
    private static boolean graalKnowsVectors() {
        return !"false".equals(System.getProperty("jdk.graal.OptimizeVectorAPI"))
                && !"economy".equals(System.getProperty("jdk.graal.CompilerConfiguration"));
    }

    private static boolean hasOptimisingCompiler() {
        return vmOption("UseCompiler").orElse("true").equals("true")
                && !vmOption("CompilationMode").orElse("default").equals("quick-only")
                && (vmOption("TieredCompilation").orElse("true").equals("false")
                        || vmOption("TieredStopAtLevel").orElse("4").equals("4"));
    }
}
