package dev.sonine.simd;

import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The one vector shape of this JVM. C2 compiles vector code only for a species that is a constant. */
final class Registers {
    static final VectorSpecies<Double> SPECIES = Backend.forcedBits() == 0
            ? DoubleVector.SPECIES_PREFERRED
            : VectorSpecies.of(double.class, VectorShape.forBitSize(Backend.forcedBits()));

    /**
     * C2 does not know the class of a vector that has come round a loop, and would guess it from a profile that is
     * shared with every other user of the Vector API. A wrong guess boxes the vector; a cast to this class, before a
     * call on it, costs nothing and leaves nothing to guess.
     */
    static final Class<? extends DoubleVector> EXACT = SPECIES.vectorType().asSubclass(DoubleVector.class);

    /** The same for segments: without the cast, a host that uses heap segments slows every kernel eightfold. */
    static final Class<? extends MemorySegment> NATIVE = MemorySegment.NULL.getClass();

    static final int LANES = SPECIES.length();
    static final long BYTES = SPECIES.vectorByteSize();
    static final ByteOrder ORDER = ByteOrder.nativeOrder();

    /** AVX-512 and AArch64 have 32 vector registers; AVX and AVX2 have 16. */
    static final boolean ARE_MANY =
            DoubleVector.SPECIES_PREFERRED.length() >= 8 || "aarch64".equals(System.getProperty("os.arch"));

    private Registers() {}
}
