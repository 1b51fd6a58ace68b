package dev.sonine.simd.kernel;

import java.lang.foreign.MemorySegment;

/** The passes over a strip of a {@link Slab}, which keep the factors of its columns in registers. */
public abstract class SlabKernel {
    /** The columns from one strip to the next. */
    public static final int STRIP = 2;

    private static final SlabKernel WIDE = Templates.load(SlabTemplate.class, SlabKernel.class, true);
    private static final SlabKernel NARROW = Templates.load(SlabTemplate.class, SlabKernel.class, false);

    /** The kernel for the strip that starts at a column. */
    public static SlabKernel of(Slab slab, int column) {
        return column + STRIP <= slab.columns() ? WIDE : NARROW;
    }

    public abstract void addMarginals(Slab.Marginals of, int column, double weight, MemorySegment memory, int total);

    public abstract void depart(Slab.Departure of, int column, MemorySegment memory, int removed);

    public abstract void relax(Slab.Departure of, int column, double kept, MemorySegment memory, int result);
}
