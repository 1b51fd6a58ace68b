package dev.sonine.simd.kernel;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** {@code Vectors.addCoupled} for one pair of counts. */
public abstract class CouplingKernel {
    /** Filled on demand. Two threads may both load one, which is harmless. */
    private static final @Nullable CouplingKernel[] LOADED =
            new CouplingKernel[CoupledSums.MAX_ROWS * CoupledSums.MAX_COLUMNS];

    public abstract void add(CoupledSums coupling, MemorySegment memory);

    public static CouplingKernel of(int rows, int columns) {
        int index = (rows - 1) * CoupledSums.MAX_COLUMNS + columns - 1;
        CouplingKernel kernel = LOADED[index];
        if (kernel == null) {
            kernel = Templates.load(CouplingTemplate.class, CouplingKernel.class, new Tile.Shape(rows, columns));
            LOADED[index] = kernel;
        }
        return kernel;
    }
}
