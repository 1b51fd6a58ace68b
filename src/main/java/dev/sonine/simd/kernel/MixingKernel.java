package dev.sonine.simd.kernel;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** {@code Vectors.addMixed} for one width. Positions in segments are in bytes. */
public abstract class MixingKernel {
    /** Filled on demand. Two threads may both load one, which is harmless. */
    private static final @Nullable MixingKernel[] LOADED = new MixingKernel[Mixing.MAX_WIDTH + 1];

    public abstract void add(
            Mixing mixing, int levels, double factor, MemorySegment in, long from, MemorySegment out, long to);

    public static MixingKernel of(int width) {
        MixingKernel kernel = LOADED[width];
        if (kernel == null) {
            kernel = Templates.load(MixingTemplate.class, MixingKernel.class, width);
            LOADED[width] = kernel;
        }
        return kernel;
    }
}
