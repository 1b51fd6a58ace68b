package dev.sonine.algorithm;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Objects;

/**
 * Checks and copies the caller's buffers, each a {@code double[]} or a {@link MemorySegment}. They pass as objects
 * because wrapping an array in a segment would allocate.
 */
public final class Buffers {
    /** In place of a cell's number, for a buffer that holds one state. */
    public static final int ONLY_STATE = -1;

    /** A thread that is never started, to ask segments about. */
    private static final class Stranger {
        static final Thread THREAD =
                Thread.ofPlatform().inheritInheritableThreadLocals(false).unstarted(() -> {});
    }

    private Buffers() {}

    public static void checkLength(String name, Object buffer, long doubles) {
        long bytes = byteSize(name, buffer);
        if (bytes != doubles * Double.BYTES) {
            throw new IllegalArgumentException(
                    name + " must hold exactly " + doubles + " doubles, not " + describe(bytes));
        }
    }

    /** How many cells of a size a buffer holds, which must be a whole number. */
    public static int cells(String name, Object buffer, int size) {
        long bytes = byteSize(name, buffer);
        if (bytes % ((long) size * Double.BYTES) != 0) {
            throw new IllegalArgumentException(
                    name + " must hold " + size + " doubles for each cell, not " + describe(bytes) + " in all");
        }
        return Math.toIntExact(bytes / Double.BYTES / size);
    }

    private static long byteSize(String name, Object buffer) {
        return buffer instanceof double[] array
                ? (long) array.length * Double.BYTES
                : segment(name, buffer).byteSize();
    }

    private static String describe(long bytes) {
        return bytes % Double.BYTES == 0 ? String.valueOf(bytes / Double.BYTES) : bytes + " bytes";
    }

    /** Checks the length of an input, and that it is apart from the output. */
    public static void checkInput(String name, Object input, long doubles, Object output) {
        checkLength(name, input, doubles);
        checkApart(name, input, output);
    }

    public static void checkApart(String name, Object input, Object output) {
        if (overlap(input, output)) {
            throw new IllegalArgumentException(name + " overlaps the output");
        }
    }

    public static void checkOutput(Object output, long doubles) {
        checkOutput("the output", output, doubles);
    }

    public static void checkOutput(String name, Object output, long doubles) {
        checkLength(name, output, doubles);
        if (output instanceof MemorySegment segment && segment.isReadOnly()) {
            throw new IllegalArgumentException(name + " is read-only");
        }
    }

    @SuppressWarnings("ReferenceEquality") // Arrays overlap only by being the same one.
    private static boolean overlap(Object first, Object second) {
        if (!(first instanceof MemorySegment one && second instanceof MemorySegment other)) {
            return first == second;
        }
        boolean rangesMeet =
                one.address() < other.address() + other.byteSize() && other.address() < one.address() + one.byteSize();
        // A heap segment's address is an offset into its array, so equal ranges may still be different memory.
        return rangesMeet && one.asOverlappingSlice(other).isPresent();
    }

    /** Whether other threads may touch the buffer. Those of a confined arena belong to one thread. */
    public static boolean isShareable(Object buffer) {
        return !(buffer instanceof MemorySegment segment) || segment.isAccessibleBy(Stranger.THREAD);
    }

    /** Copies in a cell's state, which must be finite. */
    public static void read(String name, Object buffer, int cell, double[] to) {
        long first = (long) Math.max(0, cell) * to.length;
        copy(buffer, first, to, 0, to.length);
        int bad = firstNotFinite(to);
        if (bad >= 0) {
            String place = cell == ONLY_STATE ? "" : ": coefficient " + bad + " of cell " + cell;
            throw new IllegalArgumentException(name + "[" + (first + bad) + "] is " + to[bad] + place);
        }
    }

    public static void copy(Object buffer, long first, double[] to, int at, int count) {
        if (buffer instanceof double[] array) {
            System.arraycopy(array, (int) first, to, at, count);
        } else {
            MemorySegment.copy((MemorySegment) buffer, JAVA_DOUBLE_UNALIGNED, first * Double.BYTES, to, at, count);
        }
    }

    public static void clear(Object buffer, long first, int count) {
        if (buffer instanceof double[] array) {
            Arrays.fill(array, (int) first, (int) first + count, 0);
        } else {
            // Not through a slice, which would be an object.
            for (int i = 0; i < count; i++) {
                ((MemorySegment) buffer).setAtIndex(JAVA_DOUBLE_UNALIGNED, first + i, 0);
            }
        }
    }

    private static int firstNotFinite(double[] values) {
        // A sum is finite only if all its terms are, and is quicker than a test of each.
        double sum = 0;
        int start = 0;
        for (; start < values.length - 3; start += 4) {
            sum += (values[start] + values[start + 1]) + (values[start + 2] + values[start + 3]);
        }
        for (int i = Double.isFinite(sum) ? start : 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                return i;
            }
        }
        return -1;
    }

    /** Copies out a cell's result, unless it has overflowed. */
    public static void write(double[] from, Object buffer, int cell) {
        if (firstNotFinite(from) >= 0) {
            throw new ArithmeticException("the result" + (cell == ONLY_STATE ? "" : " of cell " + cell)
                    + " overflows; rescale the state, or use a frame that suits it");
        }
        long first = (long) Math.max(0, cell) * from.length;
        if (buffer instanceof double[] array) {
            System.arraycopy(from, 0, array, (int) first, from.length);
        } else {
            MemorySegment.copy(
                    from, 0, (MemorySegment) buffer, JAVA_DOUBLE_UNALIGNED, first * Double.BYTES, from.length);
        }
    }

    public static double get(Object buffer, long index) {
        return buffer instanceof double[] array
                ? array[(int) index]
                : ((MemorySegment) buffer).getAtIndex(JAVA_DOUBLE_UNALIGNED, index);
    }

    private static MemorySegment segment(String name, Object buffer) {
        return (MemorySegment) Objects.requireNonNull(buffer, name);
    }
}
