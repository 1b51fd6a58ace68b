package dev.sonine.algorithm.modal;

import dev.sonine.simd.Matrix;
import dev.sonine.simd.Products;
import dev.sonine.simd.Schedule;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.CylinderTransform;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The part of the modal algorithm that lies in the plane of the first two axes: for one degree t of the pair, it
 * rotates both axes to mean and relative modes, and takes the relative ones to the cylinder basis.
 */
final class PlaneRotation {
    /** Up to this order the blocks are so small that schedules pay, and few enough that these stay in the cache. */
    private static final int MAX_SCHEDULED_ORDER = 20;

    private final ModalPlan plan;
    private final int order;
    private final CylinderTransform cylinder;

    /**
     * By {@code n = α₁ + α₁'} and the parity of a₁. Columns are α₁' up to n/2, doubled to stand for the exchanged pair.
     */
    private final Matrix[][] firstAxis;

    /** By {@code n = α₂ + α₂'} and the parity of a₂. Columns are α₂. */
    private final Matrix[][] secondAxis;

    /** By group, level and t. Levels with the same rows share theirs. */
    private final Schedule[][][] schedules;

    /** @param blocks the pair rotation, by degree */
    PlaneRotation(ModalPlan plan, Matrix[] blocks, CylinderTransform cylinder) {
        this.plan = plan;
        this.cylinder = cylinder;
        order = plan.order;
        firstAxis = new Matrix[blocks.length][2];
        secondAxis = new Matrix[blocks.length][2];
        for (int n = 0; n < blocks.length; n++) {
            cut(blocks[n], n, 0);
            cut(blocks[n], n, 1);
        }
        schedules = new Schedule[order <= MAX_SCHEDULED_ORDER ? plan.rows.length : 0][][];
        Arrays.setAll(schedules, this::recordGroup);
    }

    /** An estimate of the heap that the schedules take. */
    static long scheduleBytes(int order) {
        return order <= MAX_SCHEDULED_ORDER ? (long) order * order * order * order * Schedule.BYTES_PER_TILE : 0;
    }

    private void cut(Matrix rotation, int n, int parity) {
        int rows = (Math.min(n, plan.meanDegree) - parity + 2) / 2;
        firstAxis[n][parity] = Matrix.of(
                rows,
                n / 2 + 1,
                (row, partner) -> rotation.get(2 * row + parity, n - partner) * (2 * partner == n ? 1 : 2));
        secondAxis[n][parity] =
                Matrix.of(rows, Math.min(n, plan.order) + 1, (row, alpha) -> rotation.get(2 * row + parity, alpha));
    }

    private Schedule[][] recordGroup(int group) {
        Map<List<Integer>, Schedule> distinct = new HashMap<>();
        Schedule[][] byLevel = new Schedule[plan.topLevel(group) + 1][];
        for (int level = plan.firstL; level < byLevel.length; level++) {
            int topSigma = plan.topSigma(group, level);
            byLevel[level] = IntStream.rangeClosed(0, level)
                    .mapToObj(t -> distinct.computeIfAbsent(
                            List.of(t, topSigma),
                            _ -> Schedule.record(plan.allocator, work -> rotate(work, group, t, topSigma))))
                    .toArray(Schedule[]::new);
        }
        return byLevel;
    }

    void apply(Vectors work, int group, int level, int t) {
        if (schedules.length > 0) {
            work.run(schedules[group][level][t], 0, 0);
        } else {
            rotate(work, group, t, plan.topSigma(group, level));
        }
    }

    private void rotate(Products work, int group, int t, int topSigma) {
        if (topSigma < 0) {
            return;
        }
        for (int n1 = 0; n1 <= t; n1++) {
            rotateSecondAxis(work, n1, t - n1, topSigma);
            rotateFirstAxis(work, n1, t - n1, topSigma);
        }
        for (int sigma = topSigma % 2; sigma <= Math.min(t, topSigma); sigma += 2) {
            int from = plan.rotated + sigma / 2 * plan.rowStride();
            cylinder.toCylinder(work, t - sigma, from, plan.meanStride(), plan.rows[group][sigma].shell());
        }
    }

    /** Writes {@code (α₁', a₂)}, the even a₂ before the odd ones. */
    private void rotateSecondAxis(Products work, int n1, int n2, int topSigma) {
        int end = n1 / 2 + 1;
        for (int partner = Math.max(0, n1 - order), width; partner < end; partner += width) {
            width = plan.allocator.nextPanel(end - partner);
            int first = Math.max(0, n2 - order + partner);
            int depth = Math.min(n2, order - (n1 - partner - width + 1)) - first + 1;
            int from = plan.rotatedOnce + n1 * plan.onceStride() + first * plan.pairStride() + partner;
            for (int parity = 0; parity < 2; parity++) {
                Matrix rotation = secondAxis[n2][parity];
                int rows = (Math.min(n2, topSigma) - parity + 2) / 2;
                int to = secondAxisOutput(partner, parity);
                work.multiply(
                        rotation,
                        rotation.corner(0, first),
                        rows,
                        depth,
                        width,
                        from,
                        plan.pairStride(),
                        to,
                        1,
                        plan.meanStride());
            }
        }
    }

    private int secondAxisOutput(int partner, int parity) {
        return plan.rotatedTwice + partner * plan.meanStride() + parity * (plan.meanDegree / 2 + 1);
    }

    /** Writes {@code (σ, b₂, a₂)} for the σ that have the parity of the level. */
    private void rotateFirstAxis(Products work, int n1, int n2, int topSigma) {
        int first = Math.max(0, n1 - order);
        int depth = n1 / 2 + 1 - first;
        int columnStride = plan.rowStride() - 2 * plan.meanStride() + 2;
        for (int parity = 0; parity < 2; parity++) {
            int firstA1 = (topSigma + parity) % 2;
            Matrix rotation = firstAxis[n1][firstA1];
            int columns = (Math.min(n2, topSigma) - parity + 2) / 2;
            for (int done = 0, width; done < columns; done += width) {
                width = plan.allocator.nextPanel(columns - done);
                int a2 = parity + 2 * done;
                int rows = (Math.min(n1, topSigma - a2) - firstA1 + 2) / 2;
                int to = plan.rotated + (firstA1 + a2) / 2 * plan.rowStride() + (n2 - a2) * plan.meanStride() + a2;
                work.multiply(
                        rotation,
                        rotation.corner(0, first),
                        rows,
                        depth,
                        width,
                        secondAxisOutput(first, parity) + done,
                        plan.meanStride(),
                        to,
                        plan.rowStride(),
                        columnStride);
            }
        }
    }
}
