package dev.sonine.collision;

import dev.sonine.algorithm.Buffers;
import dev.sonine.algorithm.batch.BatchEvaluator;
import dev.sonine.algorithm.batch.BatchPlan;
import dev.sonine.algorithm.batch.FrameRates;
import dev.sonine.algorithm.choice.PlanChoice;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the cells of one call into tasks: batches that share their tables, and then the cells that go alone. The cut
 * depends on the call's temperatures only, never on the threads or on which tables are at hand.
 */
final class CellTasks {

    private final @Nullable BatchPlan plan;

    /** By frame. */
    private final double[] frames;

    private final int[] counts;

    /** By group of batches: its tables, and where its cells end. */
    private final @Nullable FrameRates[] tables;

    private final int[] ends;
    private int groups;
    private int cells;

    /** The cells by group, if they had to be sorted. It grows to the largest call. */
    private int[] sorted = {};

    private boolean isSorted;

    CellTasks(@Nullable BatchPlan plan) {
        this.plan = plan;
        int most = plan == null ? 0 : plan.frames();
        frames = new double[most];
        counts = new int[most];
        tables = new FrameRates[most];
        ends = new int[most];
    }

    /** Returns the number of tasks. */
    int cut(Object temperatures, int count) {
        cells = count;
        groups = 0;
        isSorted = false;
        if (plan == null || count == 0) {
            return count;
        }
        if (plan.needsOneFrame()) {
            groupByFrame(plan, temperatures);
        } else {
            tables[0] = plan.ratesAt(1);
            ends[groups++] = count;
        }
        int tasks = 0;
        for (int group = 0; group < groups; group++) {
            tasks += Math.ceilDiv(ends[group] - start(group), plan.cells());
        }
        return tasks + count - start(groups);
    }

    private int start(int group) {
        return group == 0 ? 0 : ends[group - 1];
    }

    private void groupByFrame(BatchPlan batches, Object temperatures) {
        int found = countFrames(temperatures);
        for (int frame = 0; frame < found; frame++) {
            if (counts[frame] >= PlanChoice.FEWEST_IN_A_FRAME) {
                frames[groups] = frames[frame];
                ends[groups] = start(groups) + counts[frame];
                counts[groups] = start(groups);
                groups++;
            }
        }
        if (groups == 0) {
            return;
        }
        isSorted = true;
        if (sorted.length < cells) {
            sorted = new int[cells];
        }
        for (int cell = 0, alone = start(groups); cell < cells; cell++) {
            int group = indexOf(Buffers.get(temperatures, cell), groups);
            sorted[group < groups ? counts[group]++ : alone++] = cell;
        }
        for (int group = 0; group < groups; group++) {
            try {
                tables[group] = batches.ratesAt(frames[group]);
            } catch (IllegalArgumentException outOfRange) {
                throw inCell(sorted[start(group)], outOfRange);
            }
        }
    }

    /** Lists the frames and their numbers of cells. If they are more than the plan keeps, it lists none. */
    private int countFrames(Object temperatures) {
        Arrays.fill(counts, 0);
        int found = 0;
        for (int cell = 0; cell < cells; cell++) {
            double temperature = Buffers.get(temperatures, cell);
            int frame = indexOf(temperature, found);
            if (frame == frames.length) {
                return 0;
            }
            frames[frame] = temperature;
            counts[frame]++;
            found = Math.max(found, frame + 1);
        }
        return found;
    }

    /** Among the first frames, or else their number. */
    private int indexOf(double temperature, int among) {
        int frame = 0;
        while (frame < among && frames[frame] != temperature) {
            frame++;
        }
        return frame;
    }

    /** Any number of threads may run tasks at once. */
    void run(int task, Session session, Object temperatures, Object f, Object q) {
        for (int group = 0; plan != null && group < groups; group++) {
            int batches = Math.ceilDiv(ends[group] - start(group), plan.cells());
            if (task < batches) {
                int first = start(group) + task * plan.cells();
                int count = Math.min(plan.cells(), ends[group] - first);
                BatchEvaluator batch = session.batch(plan);
                for (int i = 0; i < count; i++) {
                    Buffers.read("f", f, cell(first + i), batch.prepare(i, Buffers.get(temperatures, cell(first + i))));
                }
                batch.evaluate(Objects.requireNonNull(tables[group]), count);
                for (int i = 0; i < count; i++) {
                    Buffers.write(batch.rates(i), q, cell(first + i));
                }
                return;
            }
            task -= batches;
        }
        runAlone(cell(start(groups) + task), session, temperatures, f, q);
    }

    private int cell(int position) {
        return isSorted ? sorted[position] : position;
    }

    private static void runAlone(int cell, Session session, Object temperatures, Object f, Object q) {
        Buffers.read("f", f, cell, session.input);
        try {
            session.evaluator().evaluate(Buffers.get(temperatures, cell), session.input, session.output, false);
        } catch (IllegalArgumentException outOfRange) {
            throw inCell(cell, outOfRange);
        }
        Buffers.write(session.output, q, cell);
    }

    private static IllegalArgumentException inCell(int cell, IllegalArgumentException cause) {
        return new IllegalArgumentException("in cell " + cell + ", " + cause.getMessage(), cause);
    }

    /** Lets go of tables that the plan may drop. */
    void release() {
        Arrays.fill(tables, null);
    }
}
