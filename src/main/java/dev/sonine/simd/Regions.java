package dev.sonine.simd;

/** Lays out regions one after another in a {@link Vectors} that is not allocated yet, so its size is known first. */
public final class Regions {
    private int size;

    /** Returns where the new region starts. */
    public int reserve(int vectors) {
        int start = size;
        size = Math.addExact(size, vectors);
        return start;
    }

    public int size() {
        return size;
    }

    /** The next odd number. Rows that are a power of two apart would all fall in the same few cache sets. */
    public static int stride(int length) {
        return length | 1;
    }
}
