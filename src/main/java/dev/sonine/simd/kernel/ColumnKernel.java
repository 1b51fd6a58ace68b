package dev.sonine.simd.kernel;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Some rows of {@code Vectors.addWeighted}, as many as fit in registers. Positions in segments are in bytes. */
public abstract class ColumnKernel {
    /** Even, so that every piece starts on an even row. */
    public static final int MAX_ROWS = Registers.ARE_MANY ? 18 : 12;

    /** Filled on demand. Two threads may both load one, which is harmless. */
    private static final @Nullable ColumnKernel[] LOADED = new ColumnKernel[MAX_ROWS + 1];

    public abstract void add(
            double[] a, int at, int step, int depth, MemorySegment memory, long from, long toEven, long toOdd);

    public static ColumnKernel of(int rows) {
        ColumnKernel kernel = LOADED[rows];
        if (kernel == null) {
            kernel = Templates.load(ColumnTemplate.class, ColumnKernel.class, rows);
            LOADED[rows] = kernel;
        }
        return kernel;
    }
}
