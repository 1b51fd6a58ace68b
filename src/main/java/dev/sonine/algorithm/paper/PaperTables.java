package dev.sonine.algorithm.paper;

import dev.sonine.algorithm.InnerOperator;
import dev.sonine.algorithm.paper.PaperPlan.Batch;
import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Products;
import dev.sonine.simd.Schedule;
import dev.sonine.transform.HermiteLayout;
import dev.sonine.transform.NodalToHermite;
import dev.sonine.transform.Shift;
import dev.sonine.transform.TransposedShift;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The transforms of the paper's pipeline, laid onto its scratch as schedules that all workers share. */
final class PaperTables {
    final Shift shift;
    final TransposedShift transposedShift;

    /** By v̄₃ node and panel width: a panel and its image at position 0 to their even and odd sums at position 0. */
    final Schedule[][] shiftThirdAxis;

    /** By panel width: the folded products at position 0 to (y₂, b₃) at position 0. */
    final Schedule[] projectThirdAxis;

    /** The folded (y₂, b₃) at position 0 to mode (b₂, b₃) at {@code (b₂ + b₃) lineStride + b₂}. */
    final Schedule projectSecondAxis;

    /** By batch: the triangles at position 0 to the batch's first column. */
    final Schedule[] projectFirstAxis;

    /** By batch. */
    final Schedule[] inner;

    /** By batch: sums over b₃ and the batch's nodes, into (b₁, b₂, γ₃). */
    final Schedule[] testThirdAxis;

    private final PaperPlan plan;
    private final NodalToHermite nodalToHermite;

    PaperTables(PaperPlan plan) {
        this.plan = plan;
        int order = plan.basis.order();
        GaussRule mean = OrthonormalFamily.hermite().gaussRule(plan.meanNodes);
        GaussRule pair = OrthonormalFamily.hermite().gaussRule(plan.pairNodes);
        shift = new Shift(order, mean, pair);
        nodalToHermite = new NodalToHermite(pair, 2 * order, plan.innerDegree);
        transposedShift = new TransposedShift(order, mean);
        InnerOperator operator = new InnerOperator(
                plan.kernel.beta(),
                plan.kernel::angularEigenvalue,
                plan.innerDegree,
                plan.cutDegree,
                plan.outputDegree);

        int widths = plan.allocator.panelWidth() + 1;
        shiftThirdAxis = new Schedule[(plan.meanNodes + 1) / 2][];
        Arrays.setAll(shiftThirdAxis, node -> {
            Schedule[] byWidth = new Schedule[widths];
            Arrays.setAll(
                    byWidth,
                    width -> record(work -> {
                        shift.byParity(node, work, 0, width, 0);
                        shift.byParity(node, work, plan.side * width, width, 2 * plan.pairNodes * width);
                    }));
            return byWidth;
        });
        projectThirdAxis = new Schedule[widths];
        Arrays.setAll(projectThirdAxis, width -> record(work -> planThirdAxis(work, width)));
        projectSecondAxis = record(this::planSecondAxis);

        // Batches of one width have one layout.
        Map<Integer, Schedule> firstAxes = new HashMap<>();
        Map<Integer, Schedule> inners = new HashMap<>();
        projectFirstAxis = new Schedule[plan.batches.size()];
        inner = new Schedule[plan.batches.size()];
        testThirdAxis = new Schedule[plan.batches.size()];
        for (int i = 0; i < inner.length; i++) {
            Batch batch = plan.batches.get(i);
            projectFirstAxis[i] =
                    firstAxes.computeIfAbsent(batch.width(), width -> record(work -> planFirstAxis(work, batch)));
            inner[i] = inners.computeIfAbsent(
                    batch.width(),
                    width -> record(work -> operator.apply(
                            work,
                            plan.innerDegree,
                            batch.input(),
                            batch.shell(),
                            batch.before(),
                            batch.after(),
                            batch.output())));
            testThirdAxis[i] = record(work -> planTest(work, batch));
        }
    }

    private Schedule record(Consumer<Products> transform) {
        return Schedule.record(plan.allocator, transform);
    }

    private void planThirdAxis(Products work, int width) {
        int last = (plan.pairNodes - 1) * width;
        nodalToHermite.project(work, 0, plan.innerDegree, width, 0, width, 0, 2, plan.lineStride());
        nodalToHermite.project(work, 1, plan.innerDegree, width, last, -width, 1, 2, plan.lineStride());
    }

    private void planSecondAxis(Products work) {
        int line = plan.lineStride();
        int last = (plan.pairNodes - 1) * line;
        for (int b3 = 0, width; b3 <= plan.innerDegree; b3 += width) {
            width = plan.allocator.nextPanel(plan.innerDegree + 1 - b3);
            int maxDegree = plan.innerDegree - b3;
            nodalToHermite.project(work, 0, maxDegree, width, b3, line, b3 * line, 2 * line + 2, line);
            nodalToHermite.project(
                    work, 1, maxDegree, width, last + b3, -line, (b3 + 1) * line + 1, 2 * line + 2, line);
        }
    }

    private void planFirstAxis(Products work, Batch batch) {
        HermiteLayout input = batch.input();
        for (int s = 0; s <= plan.innerDegree; s++) {
            int from = s * plan.lineStride();
            int to = input.position(s % 2, 0, s);
            nodalToHermite.project(
                    work,
                    s % 2,
                    plan.innerDegree - s,
                    s + 1,
                    from,
                    plan.triangleStride(),
                    to,
                    2 * input.iStride(),
                    batch.width());
        }
    }

    private void planTest(Products work, Batch batch) {
        Matrix[] tests = {testMatrix(batch, 0), testMatrix(batch, 1)};
        HermiteLayout output = batch.output();
        int side = plan.side;
        int order = side - 1;
        for (int s = 0; s <= Math.min(plan.outputDegree, 2 * order); s++) {
            int parity = s % 2;
            int b1 = Math.min(s, order);
            int depth = (Math.min(order, plan.outputDegree - s) - parity + 2) / 2 * batch.width();
            int from = output.position(b1, s - b1, parity);
            int to = (b1 * side + s - b1) * side;
            work.product(tests[parity])
                    .size(plan.reach(s), depth, 2 * b1 - s + 1)
                    .from(from, output.columnStride())
                    .into(to, 1, side - side * side);
        }
    }

    /** The transposed shift, with a column for each degree of one parity and each node of the batch. */
    private Matrix testMatrix(Batch batch, int parity) {
        return Matrix.of(plan.side, (plan.side + 1 - parity) / 2 * batch.width(), (gamma, column) -> {
            int slot = column % batch.width();
            // A mirrored node comes with y mirrored too. The 2 is for the half of the first axis that is skipped.
            double factor = slot % 2 == 1 && gamma % 2 == 1 ? -2 : 2;
            return factor
                    * transposedShift.entry(batch.firstNode() + slot / 2, gamma, column / batch.width() * 2 + parity);
        });
    }
}
