package dev.sonine.simd;

import dev.sonine.simd.kernel.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Products that are worked out once and cut into register tiles, for {@link Vectors#run} to replay. Our blocks are so
 * small that computing their addresses anew would cost about as much as multiplying them.
 */
public final class Schedule {
    /** An upper bound on the heap that one tile takes. */
    public static final int BYTES_PER_TILE = 64;

    /** Steps are sorted only among this many neighbours, since those that share their input must stay close. */
    private static final int SORTED_STEPS = 64;

    final Step[] steps;

    /** For each step, where the run of steps of its shape ends. A tile takes a whole run in one call. */
    final int[] runEnds;

    private Schedule(List<Step> list) {
        steps = list.toArray(Step[]::new);
        runEnds = new int[steps.length];
        for (int i = steps.length - 1; i >= 0; i--) {
            boolean goesOn = i + 1 < steps.length
                    && steps[i].rows == steps[i + 1].rows
                    && steps[i].columns == steps[i + 1].columns;
            runEnds[i] = goesOn ? runEnds[i + 1] : i + 1;
        }
    }

    public static Schedule record(Allocator tiles, Consumer<Products> transform) {
        return new Schedule(cut(tiles, transform));
    }

    /**
     * For small products of which none reads what another writes. They are sorted by shape and depth, which makes the
     * runs long and the branches easy to predict.
     */
    public static Schedule recordIndependent(Allocator tiles, Consumer<Products> transform) {
        List<Step> steps = cut(tiles, transform);
        for (int first = 0; first < steps.size(); first += SORTED_STEPS) {
            steps.subList(first, Math.min(steps.size(), first + SORTED_STEPS))
                    .sort(Comparator.<Step>comparingInt(step -> step.rows)
                            .thenComparingInt(step -> step.columns)
                            .thenComparingInt(step -> step.depth));
        }
        return new Schedule(steps);
    }

    private static List<Step> cut(Allocator tiles, Consumer<Products> transform) {
        List<Step> steps = new ArrayList<>();
        transform.accept(new Products() {
            @Override
            protected void multiply(Step whole) {
                // Columns outermost: a panel of the source stays in L1 while the far smaller matrix streams past it.
                for (int column = 0, width; column < whole.columns; column += width) {
                    width = Allocator.evenPiece(whole.columns - column, tiles.panelWidth());
                    for (int row = 0, height; row < whole.rows; row += height) {
                        height = Allocator.evenPiece(whole.rows - row, tiles.panelHeight());
                        steps.add(new Step().setTile(whole, row, column, height, width));
                    }
                }
            }
        });
        return steps;
    }
}
