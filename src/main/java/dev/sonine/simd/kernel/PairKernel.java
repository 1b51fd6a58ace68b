package dev.sonine.simd.kernel;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Some columns of {@code Vectors.multiplyPairs}, as many as fit in registers. Positions in segments are in bytes. */
public abstract class PairKernel {
    private static final int WIDTH = Registers.ARE_MANY ? PairTile.SIDE : PairTile.SIDE / 2;

    /** Filled on demand. Two threads may both load one, which is harmless. */
    private static final @Nullable Cover[] LOADED = new Cover[PairTile.COUNT];

    record Shape(PairTile tile, int firstColumn) {
        /** Bit {@code 4i + j} tells whether this kernel computes, or else writes, the output (i, j). */
        int mask(boolean computed) {
            int mask = 0;
            for (int i = 0; i < PairTile.SIDE; i++) {
                for (int j = firstColumn; j < firstColumn + WIDTH; j++) {
                    mask |= (computed ? tile.holds(i, j) : tile.writes(i, j)) ? 1 << (PairTile.SIDE * i + j) : 0;
                }
            }
            return mask;
        }
    }

    /** The kernels that make up a tile. */
    public record Cover(PairKernel first, @Nullable PairKernel second) {}

    public abstract void multiply(
            MemorySegment memory, int[] terms, int[] bounds, long left, long right, long to, boolean adds);

    public static Cover cover(PairTile tile) {
        Cover cover = LOADED[tile.index()];
        if (cover == null) {
            cover = new Cover(load(tile, 0), tile.columns() > WIDTH ? load(tile, WIDTH) : null);
            LOADED[tile.index()] = cover;
        }
        return cover;
    }

    /** The mask with i and j exchanged. */
    static int transposed(int mask) {
        int result = 0;
        for (int bit = 0; bit < PairTile.SIDE * PairTile.SIDE; bit++) {
            result |= (mask >> bit & 1) << (bit % PairTile.SIDE * PairTile.SIDE + bit / PairTile.SIDE);
        }
        return result;
    }

    private static PairKernel load(PairTile tile, int firstColumn) {
        return Templates.load(PairTemplate.class, PairKernel.class, new Shape(tile, firstColumn));
    }
}
