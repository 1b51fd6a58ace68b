package dev.sonine.simd.kernel;

import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The one vector shape of this JVM. C2 compiles vector code only for a species that is a constant. */
public final class Registers {
    /** The system property that chooses a back end. Reading this constant does not load the Vector API. */
    public static final String PROPERTY = "sonine.backend";

    static final VectorSpecies<Double> SPECIES = forcedBits() == 0
            ? DoubleVector.SPECIES_PREFERRED
            : VectorSpecies.of(double.class, VectorShape.forBitSize(forcedBits()));

    /**
     * C2 does not know the class of a vector that has come round a loop, and would guess it from a profile that is
     * shared with every other user of the Vector API. A wrong guess boxes the vector; a cast to this class, before a
     * call on it, costs nothing and leaves nothing to guess.
     */
    static final Class<? extends DoubleVector> EXACT = SPECIES.vectorType().asSubclass(DoubleVector.class);

    /** The same for segments: without the cast, a host that uses heap segments slows every kernel eightfold. */
    public static final Class<? extends MemorySegment> NATIVE = MemorySegment.NULL.getClass();

    public static final int LANES = SPECIES.length();
    public static final long BYTES = SPECIES.vectorByteSize();
    static final ByteOrder ORDER = ByteOrder.nativeOrder();

    /** AVX-512 and AArch64 have 32 vector registers; AVX and AVX2 have 16. */
    static final boolean ARE_MANY =
            DoubleVector.SPECIES_PREFERRED.length() >= 8 || "aarch64".equals(System.getProperty("os.arch"));

    private Registers() {}

    /** The vector width that was asked for, or 0. */
    private static int forcedBits() {
        String request = System.getProperty(PROPERTY, "");
        return request.startsWith("vector") ? Integer.parseInt(request.substring("vector".length())) : 0;
    }
}
