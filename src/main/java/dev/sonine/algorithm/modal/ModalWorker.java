package dev.sonine.algorithm.modal;

import dev.sonine.algorithm.modal.ModalPlan.Row;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.HermiteLayout;
import dev.sonine.transform.SphericalTransform;

/**
 * The tasks of the modal algorithm. The two particles have modes α and α'; only {@code α₁' <= α₁} is formed, since
 * exchanging them changes no even mode b.
 */
final class ModalWorker {
    private final ModalPlan plan;
    private final ModalTables tables;
    private final SphericalTransform transform;
    private final Vectors work;
    private final int order;

    /** By group and σ: one degree of a row's result. */
    private final HermiteLayout[][] results;

    ModalWorker(ModalPlan plan, ModalTables tables) {
        this.plan = plan;
        this.tables = tables;
        transform = tables.inner.transform();
        work = plan.allocator.allocate(plan.scratchSize());
        order = plan.order;
        results = new HermiteLayout[plan.rows.length][];
        for (int group = 0; group < results.length; group++) {
            results[group] = new HermiteLayout[plan.rows[group].length];
            for (Row row : plan.rows[group]) {
                int width = row.sigma() + 1;
                results[group][row.sigma()] =
                        new HermiteLayout(plan.staged, (row.outputDegree() + 1) * width, width, 0, 1);
            }
        }
    }

    /** Step 1, and the forward transforms of step 2: the spherical coefficients of {@code f(v) f(w)} on one level. */
    void expandLevel(ModalState state, int group, int level, Vectors store) {
        Row[] rows = plan.rows[group];
        int topSigma = plan.topSigma(group, level);
        if (topSigma < 0) {
            return;
        }
        // t is the degree of the pair in the plane of the first two axes, and b₃ the rest of the level.
        for (int t = level % 2; t <= level; t++) {
            rotateThirdAxis(state, group, t, level - t);
            tables.plane.apply(work, group, level, t);
        }
        for (int sigma = level % 2; sigma <= topSigma; sigma += 2) {
            storeSpherical(rows[sigma], level - sigma, store);
        }
    }

    /** Writes {@code (α₁ + α₁', α₂, α₁')}, with one product for each split of t between the two particles. */
    private void rotateThirdAxis(ModalState state, int group, int t, int b3) {
        int rowStride = plan.onceStride() - plan.pairStride();
        int columnStride = plan.onceStride() + 1;
        if (t > order) {
            // This split has just left the basis, but its values from the last t are still there.
            int p = t - order - 1;
            int to = plan.rotatedOnce + p * plan.pairStride();
            work.scaleRows(work, plan.zeros, p + 1, p + 1, work, plan.zeros, 0, to, rowStride, columnStride);
        }
        int lowestSum = plan.firstLane(group) + b3;
        int highestSum = Math.min(plan.firstLane(group) + plan.allocator.lanes() - 1, plan.meanDegree) + b3;
        for (int p = Math.max(0, t - order); p <= Math.min(t, order); p++) {
            int partner = t - p;
            int first = Math.max(0, lowestSum - (order - partner));
            int depth = Math.min(order - p, highestSum) - first + 1;
            int columns = Math.min(p, partner) + 1;
            work.scaleRows(
                    tables.thirdAxis[group],
                    b3 * (order + 1) + first,
                    depth,
                    columns,
                    state.windows(),
                    state.window(partner, lowestSum - first),
                    -(partner + 1),
                    plan.partners,
                    columns,
                    1);
            Matrix c = state.scalars(p);
            for (int done = 0, width; done < columns; done += width) {
                width = plan.allocator.nextPanel(columns - done);
                int to = plan.rotatedOnce + p * plan.pairStride() + done * (rowStride + columnStride);
                work.multiply(
                        c,
                        c.corner(done, first),
                        p - done + 1,
                        depth,
                        width,
                        plan.partners + done,
                        columns,
                        to,
                        rowStride,
                        columnStride);
            }
        }
    }

    private void storeSpherical(Row row, int degree, Vectors store) {
        int lStride = row.columns(row.outputDegree());
        transform.fromCylinder(work, degree, row.shell(), plan.staged, lStride);
        for (int l = plan.firstL; l <= Math.min(degree, row.outputDegree()); l += 2) {
            int to = row.stored()[l / 2] + (degree - l) / 2 * row.columns(l);
            store.copy(work, plan.staged + l / 2 * lStride, to, row.columns(l));
        }
    }

    /** The rest of step 2, and step 3, for one row. */
    void collideRow(Vectors store, int group, int sigma, double[] q) {
        Row row = plan.rows[group][sigma];
        for (int l = 0; l <= row.outputDegree(); l += 2) {
            if (l >= plan.firstL) {
                int count = ((row.inputDegree() - l) / 2 + 1) * row.columns(l);
                work.copy(store, row.stored()[l / 2], plan.staged, count);
                tables.inner.collide(work, l, row.inputDegree(), plan.staged, row.columns(l), row.collided());
            } else {
                for (int degree = l; degree <= row.outputDegree(); degree += 2) {
                    work.clear(row.collided().position(degree, l), row.columns(l));
                }
            }
        }
        for (int degree = plan.firstL; degree <= row.outputDegree(); degree += 2) {
            transform.toHermite(work, degree, row.collided(), row.shell(), results[group][sigma]);
            addTested(group, sigma, degree, q);
        }
    }

    private void addTested(int group, int sigma, int degree, double[] q) {
        Matrix weights = tables.testWeights;
        int firstLane = plan.firstLane(group);
        int lanes = Math.min(plan.allocator.lanes(), order - degree - sigma - firstLane + 1);
        for (int b1 = 0; b1 <= degree; b1++) {
            for (int b2 = 0; b1 + b2 <= degree; b2++) {
                int b3 = degree - b1 - b2;
                int from = results[group][sigma].position(b1, b2, b3);
                for (int a2 = 0; a2 <= sigma; a2++) {
                    double weight = weights.get(sigma - a2, b1) * weights.get(a2, b2);
                    for (int lane = 0; lane < lanes; lane++) {
                        int a3 = firstLane + lane;
                        q[plan.basis.indexOf(sigma - a2 + b1, a2 + b2, a3 + b3)] +=
                                weight * weights.get(a3, b3) * work.get(from + a2, lane);
                    }
                }
            }
        }
    }
}
