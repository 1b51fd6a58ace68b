package dev.sonine.simd.kernel;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** {@code Vectors.multiplyOrders} for one count of right members. Positions in segments are in bytes. */
public abstract class OuterKernel {
    /** Filled on demand. Two threads may both load one, which is harmless. */
    private static final @Nullable OuterKernel[] LOADED = new OuterKernel[OuterProducts.MAX_WIDTH + 1];

    public abstract void multiply(
            OuterProducts products, MemorySegment in, long left, long right, MemorySegment out, long to);

    public static OuterKernel of(int width) {
        OuterKernel kernel = LOADED[width];
        if (kernel == null) {
            kernel = Templates.load(OuterTemplate.class, OuterKernel.class, width);
            LOADED[width] = kernel;
        }
        return kernel;
    }
}
