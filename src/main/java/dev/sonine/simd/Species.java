package dev.sonine.simd;

import java.nio.ByteOrder;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The one vector shape of this JVM. C2 compiles vector code only for a species that is a constant. */
final class Species {
    static final VectorSpecies<Double> SPECIES = Backend.forcedBits() == 0
            ? DoubleVector.SPECIES_PREFERRED
            : VectorSpecies.of(double.class, VectorShape.forBitSize(Backend.forcedBits()));
    static final int LANES = SPECIES.length();
    static final long BYTES = SPECIES.vectorByteSize();
    static final ByteOrder ORDER = ByteOrder.nativeOrder();

    /** AVX-512 and AArch64 have 32 vector registers; AVX and AVX2 have 16. */
    static final boolean MANY_REGISTERS =
            DoubleVector.SPECIES_PREFERRED.length() >= 8 || "aarch64".equals(System.getProperty("os.arch"));

    private Species() {}
}
