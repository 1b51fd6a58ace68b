package dev.sonine.simd;

import java.util.function.IntFunction;

/**
 * All that an algorithm knows of a back end.
 *
 * @param lanes the doubles in one vector
 * @param panelHeight the rows of the largest register tile
 * @param panelWidth its columns
 */
public record Allocator(int lanes, int panelHeight, int panelWidth, IntFunction<Vectors> factory) {
    public Vectors allocate(int count) {
        return factory.apply(count);
    }

    /**
     * The vectors that a kernel may count on keeping in the first-level cache: 44 of the 48 kB that go with 512 bits,
     * and else 30 of 32. It follows the vector width and not the machine, since blocking changes the order of sums, and
     * machines of one width must give the same bits.
     */
    public int cachedVectors() {
        return (lanes >= 8 ? 44 : 30) * 1024 / (lanes * Double.BYTES);
    }

    /** The width of the next panel. Callers cut a triangular product into panels to skip its zeros. */
    public int nextPanel(int remainingColumns) {
        return nextPiece(remainingColumns, panelWidth);
    }

    /** The next piece to cut from a length, if all pieces are to be as equal as they can. */
    public static int evenPiece(int remaining, int largest) {
        return Math.ceilDiv(remaining, Math.ceilDiv(remaining, largest));
    }

    /** The next piece to cut from a length: the largest allowed, but the last two are even, so that none is tiny. */
    static int nextPiece(int remaining, int largest) {
        return remaining <= largest ? remaining : Math.min(largest, (remaining + 1) >> 1);
    }
}
