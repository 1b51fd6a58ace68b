package dev.sonine.simd;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Products that are worked out once and cut into register tiles, for {@link Vectors#run} to replay. Our blocks are so
 * small that computing their addresses anew would cost about as much as multiplying them.
 */
public final class Schedule {
    /** An upper bound on the heap that one tile takes. */
    public static final int BYTES_PER_TILE = 64;

    record Step(
            Matrix matrix,
            int corner,
            int rows,
            int depth,
            int columns,
            int from,
            int fromStride,
            int to,
            int rowStride,
            int columnStride) {}

    final Step[] steps;

    private Schedule(List<Step> steps) {
        this.steps = steps.toArray(Step[]::new);
    }

    public static Schedule record(Allocator tiles, Consumer<Products> transform) {
        List<Step> steps = new ArrayList<>();
        transform.accept((matrix, corner, rows, depth, columns, from, fromStride, to, rowStride, columnStride) -> {
            // Columns outermost: a panel of the source stays in L1 while the far smaller matrix streams past it.
            for (int column = 0, width; column < columns; column += width) {
                width = evenPiece(columns - column, tiles.panelWidth());
                for (int row = 0, height; row < rows; row += height) {
                    height = evenPiece(rows - row, tiles.panelHeight());
                    int out = to + row * rowStride + column * columnStride;
                    steps.add(new Step(
                            matrix,
                            corner + row,
                            height,
                            depth,
                            width,
                            from + column,
                            fromStride,
                            out,
                            rowStride,
                            columnStride));
                }
            }
        });
        return new Schedule(steps);
    }

    private static int evenPiece(int remaining, int largest) {
        return Math.ceilDiv(remaining, Math.ceilDiv(remaining, largest));
    }
}
