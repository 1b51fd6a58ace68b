package dev.sonine.algorithm.batch;

import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * A matrix cut into strips of one register tile's height, each without its leading and trailing zero columns. The last
 * strip is padded, so that the JIT has only one height to compile.
 */
final class Band {
    private record Strip(int row, int rows, int column, Matrix entries) {}

    private final Strip[] strips;

    Band(int rows, int columns, int height, Matrix.Entries entries) {
        List<Strip> found = new ArrayList<>();
        for (int row = 0; row < rows; row += height) {
            int count = Math.min(height, rows - row);
            int first = 0;
            int end = columns;
            while (first < end && isZero(entries, row, count, first)) {
                first++;
            }
            while (first < end && isZero(entries, row, count, end - 1)) {
                end--;
            }
            Strip strip = new Strip(row, count, first, new Matrix(height, end - first));
            for (int column = first; column < end; column++) {
                for (int i = 0; i < count; i++) {
                    strip.entries.set(i, column - first, entries.at(row + i, column));
                }
            }
            if (first < end) {
                found.add(strip);
            }
        }
        strips = found.toArray(Strip[]::new);
    }

    private static boolean isZero(Matrix.Entries entries, int row, int count, int column) {
        for (int i = row; i < row + count; i++) {
            if (entries.at(i, column) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Adds its product with rows of {@code width} vectors. All rows stand a whole {@link AxialLayout#width} apart. */
    void addProduct(Vectors work, AxialLayout layout, int width, int from, int to) {
        int stride = layout.width();
        for (Strip strip : strips) {
            Matrix entries = strip.entries;
            int depth = entries.columns();
            work.product(entries)
                    .size(entries.rows(), depth, width)
                    .from(from + strip.column * stride, stride)
                    .into(layout.strip, stride, 1);
            work.accumulate(work, layout.strip, to + strip.row * stride, strip.rows * stride);
        }
    }
}
