package dev.sonine.algorithm;

/** An amount of memory: vectors, and an estimate of what is on the heap besides. */
public record Footprint(long vectors, long heapBytes) {
    public static Footprint ofDoubles(long doubles) {
        return new Footprint(0, doubles * Double.BYTES);
    }

    public Footprint plus(Footprint other) {
        return new Footprint(vectors + other.vectors, heapBytes + other.heapBytes);
    }

    public Footprint times(int count) {
        return new Footprint(count * vectors, count * heapBytes);
    }
}
