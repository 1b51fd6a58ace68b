package dev.sonine.collision;

import dev.sonine.collision.PaperPlan.Batch;
import dev.sonine.distribution.Basis;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.HermiteLayout;

/** The paper's loop body for one vector of nodes (v̄₁, v̄₂) and every v̄₃. */
final class PaperWorker {
    private final PaperPlan plan;
    private final PaperTables tables;
    private final Vectors work;
    private final int side;
    private final int nodes;

    PaperWorker(PaperPlan plan, PaperTables tables) {
        this.plan = plan;
        this.tables = tables;
        work = plan.allocator.allocate(plan.scratchSize);
        side = plan.side;
        nodes = plan.pairNodes;
    }

    void addGroup(int group, Matrix[] c, double[] q) {
        loadLanes(group);
        // The shifts along the first two axes, and their transposes, do not depend on v̄₃.
        shiftTwoAxes(c);
        work.clear(plan.testedOnce, side * side * side);
        for (int index = 0; index < plan.batches.size(); index++) {
            Batch batch = plan.batches.get(index);
            for (int column = 0; column < batch.width(); column += 2) {
                projectProduct(batch, column);
            }
            tables.inner.apply(
                    work,
                    plan.innerDegree,
                    batch.input(),
                    batch.shell(),
                    batch.before(),
                    batch.after(),
                    batch.output());
            testThirdAxis(batch, tables.batchTests[index]);
        }
        testTwoAxes(q);
    }

    private void loadLanes(int group) {
        int lanes = plan.allocator.lanes();
        for (int lane = 0; lane < lanes; lane++) {
            int node = group * lanes + lane;
            double weight = node < plan.meanNodes * plan.meanNodes ? 1 : 0;
            int first = node / plan.meanNodes % plan.meanNodes;
            int second = node % plan.meanNodes;
            tables.shift.loadLane(first, work, plan.laneShifts, lane);
            tables.shift.loadLane(second, work, plan.laneShifts + side * nodes, lane);
            tables.transposedShift.loadLane(first, weight, work, plan.laneTests, lane);
            tables.transposedShift.loadLane(second, 1, work, plan.laneTests + side * side, lane);
        }
    }

    private void shiftTwoAxes(Matrix[] c) {
        for (int k = 0; k < side; k++) {
            int reach = plan.reach(k);
            work.multiply(c[k], 0, reach, reach, nodes, work, plan.laneShifts, nodes, plan.shiftedOnce, nodes, 1);
            work.multiplyLanes(
                    work,
                    plan.laneShifts + side * nodes,
                    nodes,
                    nodes,
                    reach,
                    nodes,
                    work,
                    plan.shiftedOnce,
                    nodes,
                    plan.shiftedTwice + k * nodes,
                    1,
                    plan.planeStride());
        }
    }

    /** The Hermite coefficients of f₂ at one v̄₃ and its mirror image. f₂ is even, so half of the first axis serves. */
    private void projectProduct(Batch batch, int column) {
        int mirrors = Math.min(2, batch.width() - column);
        for (int y1 = 0; y1 < plan.halfNodes(); y1++) {
            for (int y2 = 0, width; y2 < nodes; y2 += width) {
                width = plan.allocator.nextPanel(nodes - y2);
                shiftMultiplyProject(batch.firstNode() + column / 2, mirrors, y1, y2, width);
            }
            for (int mirror = 0; mirror < mirrors; mirror++) {
                projectSecondAxis(mirror, y1);
            }
        }
        for (int mirror = 0; mirror < mirrors; mirror++) {
            projectFirstAxis(mirror, batch.input(), column + mirror, batch.width());
        }
    }

    /** The three steps along the third axis, fused over a few lines so that the full grid is never stored. */
    private void shiftMultiplyProject(int node, int mirrors, int y1, int y2, int width) {
        int here = plan.shiftedTwice + y1 * plan.planeStride() + y2;
        int image = plan.shiftedTwice + (nodes - 1 - y1) * plan.planeStride() + nodes - y2 - width;
        tables.shift.byParity(node, work, here, nodes, width, plan.shifted);
        tables.shift.byParity(node, work, image, nodes, width, plan.shifted + 2 * nodes * width);
        work.mirrorProduct(plan.shifted, nodes, width, plan.product);
        for (int block = 0; block < 2 * mirrors; block++) {
            int parity = block % 2;
            int from = plan.product + block * plan.halfNodes() * width;
            int to = plan.projectedOnce + (block / 2 * nodes + y2) * plan.lineStride() + parity;
            tables.nodalToHermite.project(work, parity, plan.innerDegree, width, from, width, to, 2, plan.lineStride());
        }
    }

    /** Writes mode (b₂, b₃) at {@code (b₂ + b₃) lineStride + b₂}. */
    private void projectSecondAxis(int mirror, int y1) {
        int line = plan.lineStride();
        int first = plan.projectedOnce + mirror * nodes * line;
        int last = first + (nodes - 1) * line;
        int degrees = plan.innerDegree + 1;
        for (int y2 = 0; y2 < plan.halfNodes(); y2++) {
            work.butterfly(first + y2 * line, last - y2 * line, degrees);
        }
        int triangle = plan.projectedTwice + (mirror * plan.halfNodes() + y1) * plan.triangleStride();
        for (int b3 = 0, width; b3 < degrees; b3 += width) {
            width = plan.allocator.nextPanel(degrees - b3);
            int to = triangle + b3 * line;
            int maxDegree = plan.innerDegree - b3;
            tables.nodalToHermite.project(work, 0, maxDegree, width, first + b3, line, to, 2 * line + 2, line);
            tables.nodalToHermite.project(
                    work, 1, maxDegree, width, last + b3, -line, to + line + 1, 2 * line + 2, line);
        }
    }

    private void projectFirstAxis(int mirror, HermiteLayout input, int column, int width) {
        int triangles = plan.projectedTwice + mirror * plan.halfNodes() * plan.triangleStride();
        for (int s = 0; s <= plan.innerDegree; s++) {
            int from = triangles + s * plan.lineStride();
            int to = input.position(s % 2, 0, s) + column;
            tables.nodalToHermite.project(
                    work,
                    s % 2,
                    plan.innerDegree - s,
                    s + 1,
                    from,
                    plan.triangleStride(),
                    to,
                    2 * input.iStride(),
                    width);
        }
    }

    /** Sums over b₃ and the batch's nodes, into (b₁, b₂, γ₃). */
    private void testThirdAxis(Batch batch, Matrix[] tests) {
        HermiteLayout output = batch.output();
        int order = side - 1;
        for (int s = 0; s <= Math.min(plan.outputDegree, 2 * order); s++) {
            int parity = s % 2;
            int b1 = Math.min(s, order);
            int depth = (Math.min(order, plan.outputDegree - s) - parity + 2) / 2 * batch.width();
            int from = output.position(b1, s - b1, parity);
            int to = plan.batchResult + (b1 * side + s - b1) * side;
            work.multiply(
                    tests[parity],
                    0,
                    plan.reach(s),
                    depth,
                    2 * b1 - s + 1,
                    work,
                    from,
                    output.columnStride(),
                    to,
                    1,
                    side - side * side);
        }
        work.accumulate(work, plan.batchResult, plan.testedOnce, side * side * side);
    }

    private void testTwoAxes(double[] q) {
        int plane = side * side;
        int degrees = Math.min(side, plan.outputDegree + 1);
        for (int b1 = 0; b1 < degrees; b1++) {
            int reach = plan.reach(b1);
            int depth = Math.min(side, plan.outputDegree + 1 - b1);
            work.multiplyLanes(
                    work,
                    plan.laneTests + plane,
                    side,
                    reach,
                    depth,
                    reach,
                    work,
                    plan.testedOnce + b1 * plane,
                    side,
                    plan.testedTwice + b1 * side,
                    plane,
                    1);
        }
        for (int gamma2 = 0; gamma2 < side; gamma2++) {
            int reach = plan.reach(gamma2);
            work.multiplyLanes(
                    work,
                    plan.laneTests,
                    side,
                    reach,
                    Math.min(degrees, reach),
                    reach,
                    work,
                    plan.testedTwice + gamma2 * plane,
                    side,
                    plan.testedOnce + gamma2 * side,
                    plane,
                    1);
        }
        Basis basis = plan.basis;
        for (int i = 0; i < q.length; i++) {
            q[i] += work.sumLanes(
                    plan.testedOnce + basis.degree(i, 0) * plane + basis.degree(i, 1) * side + basis.degree(i, 2));
        }
    }
}
