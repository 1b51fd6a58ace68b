package dev.sonine.simd.kernel;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** The passes over a strip of a {@link Slab}, which keep the factors of its columns in registers. */
public abstract class SlabKernel {
    /** The columns from one strip to the next. */
    public static final int STRIP = 4;

    /** @param takesArrays whether the places are in arrays, and not in segments */
    record Shape(int width, boolean takesArrays) {}

    /** Filled on demand. Two threads may both load one, which is harmless. */
    private static final @Nullable SlabKernel[] LOADED = new SlabKernel[2 * STRIP];

    /** The kernel for the strip that starts at a column. */
    public static SlabKernel of(Slab slab, int column, Place values) {
        int width = Math.min(STRIP, slab.columns() - column);
        boolean takesArrays = values.buffer instanceof double[];
        int index = 2 * (width - 1) + (takesArrays ? 1 : 0);
        SlabKernel kernel = LOADED[index];
        if (kernel == null) {
            kernel = Templates.load(SlabTemplate.class, SlabKernel.class, new Shape(width, takesArrays));
            LOADED[index] = kernel;
        }
        return kernel;
    }

    public abstract void addMarginals(
            Slab.Marginals of, int column, Place values, double weight, MemorySegment memory, int total);

    public abstract void depart(Slab.Departure of, int column, Place values, MemorySegment memory, int removed);

    public abstract void relax(
            Slab.Departure of, int column, Place values, double kept, MemorySegment memory, int gain, Place result);
}
