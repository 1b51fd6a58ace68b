package dev.sonine.algorithm.paper;

import dev.sonine.algorithm.paper.PaperPlan.Batch;
import dev.sonine.distribution.Basis;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;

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
                projectProduct(index, column);
            }
            work.run(tables.inner[index], 0, 0);
            work.run(tables.testThirdAxis[index], 0, index == 0 ? plan.testedOnce : plan.batchResult);
            if (index > 0) {
                addBatchResult();
            }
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

    /** Each panel of lines is followed by its mirror image, so that the third axis reads one stream from memory. */
    private void shiftTwoAxes(Matrix[] c) {
        int half = plan.halfNodes();
        int second = plan.laneShifts + side * nodes;
        for (int k = 0; k < side; k++) {
            int reach = plan.reach(k);
            work.product(c[k])
                    .size(reach, reach, nodes)
                    .from(plan.laneShifts, nodes)
                    .into(plan.shiftedOnce, nodes, 1);
            for (int y2 = 0, width; y2 < nodes; y2 += width) {
                width = plan.allocator.nextPanel(nodes - y2);
                work.laneProduct(work, second + y2, nodes)
                        .size(width, reach, half)
                        .from(work, plan.shiftedOnce, nodes)
                        .into(panel(0, y2) + k * width, 1, plan.planeStride());
                work.laneProduct(work, second + nodes - y2 - width, nodes)
                        .size(width, reach, half)
                        .from(work, plan.shiftedOnce + nodes - half, nodes)
                        .into(panel(half - 1, y2) + (side + k) * width, 1, -plan.planeStride());
            }
        }
    }

    private int panel(int y1, int y2) {
        return plan.shiftedTwice + y1 * plan.planeStride() + 2 * side * y2;
    }

    /** The Hermite coefficients of f₂ at one v̄₃ and its mirror image. f₂ is even, so half of the first axis serves. */
    private void projectProduct(int index, int column) {
        Batch batch = plan.batches.get(index);
        int mirrors = Math.min(2, batch.width() - column);
        for (int y1 = 0; y1 < plan.halfNodes(); y1++) {
            // The middle plane is its own mirror image, so half of its lines serve.
            int lines = isMiddle(y1) ? plan.halfNodes() : nodes;
            for (int y2 = 0, width; y2 < lines; y2 += width) {
                width = plan.allocator.nextPanel(nodes - y2);
                shiftMultiplyProject(batch.firstNode() + column / 2, mirrors, y1, y2, width);
            }
            for (int mirror = 0; mirror < mirrors; mirror++) {
                projectSecondAxis(mirror, y1);
            }
        }
        for (int mirror = 0; mirror < mirrors; mirror++) {
            work.run(tables.projectFirstAxis[index], triangle(mirror, 0), column + mirror);
        }
    }

    /** The three steps along the third axis, fused over a few lines so that the full grid is never stored. */
    private void shiftMultiplyProject(int node, int mirrors, int y1, int y2, int width) {
        work.run(tables.shiftThirdAxis[node][width], panel(y1, y2), plan.shifted);
        work.mirrorProduct(plan.shifted, nodes, width);
        for (int mirror = 0; mirror < mirrors; mirror++) {
            work.run(tables.projectThirdAxis[width], plan.shifted + mirror * nodes * width, line(mirror, y2));
        }
    }

    private void projectSecondAxis(int mirror, int y1) {
        for (int y2 = 0; y2 < plan.halfNodes(); y2++) {
            int near = line(mirror, y2);
            int far = line(mirror, nodes - 1 - y2);
            work.butterfly(near, isMiddle(y1) ? near : far, plan.innerDegree + 1);
            if (isMiddle(y1)) {
                // Sum and difference are each twice the line, or else feed a mode that vanishes on this plane.
                work.copy(work, near, far, plan.innerDegree + 1);
            }
        }
        work.run(tables.projectSecondAxis, line(mirror, 0), triangle(mirror, y1));
    }

    private boolean isMiddle(int pairNode) {
        return 2 * pairNode + 1 == nodes;
    }

    private int line(int mirror, int y2) {
        return plan.projectedOnce + (mirror * nodes + y2) * plan.lineStride();
    }

    private int triangle(int mirror, int y1) {
        return plan.projectedTwice + (mirror * plan.halfNodes() + y1) * plan.triangleStride();
    }

    private void addBatchResult() {
        for (int b1 = 0; b1 < side; b1++) {
            for (int b2 = 0; b2 < Math.min(side, plan.outputDegree + 1 - b1); b2++) {
                int at = (b1 * side + b2) * side;
                work.accumulate(work, plan.batchResult + at, plan.testedOnce + at, plan.reach(b1 + b2));
            }
        }
    }

    private void testTwoAxes(double[] q) {
        int plane = side * side;
        int degrees = Math.min(side, plan.outputDegree + 1);
        for (int b1 = 0; b1 < degrees; b1++) {
            int reach = plan.reach(b1);
            int depth = Math.min(side, plan.outputDegree + 1 - b1);
            work.laneProduct(work, plan.laneTests + plane, side)
                    .size(reach, depth, reach)
                    .from(work, plan.testedOnce + b1 * plane, side)
                    .into(plan.testedTwice + b1 * side, plane, 1);
        }
        for (int gamma2 = 0; gamma2 < side; gamma2++) {
            int reach = plan.reach(gamma2);
            work.laneProduct(work, plan.laneTests, side)
                    .size(reach, Math.min(degrees, reach), reach)
                    .from(work, plan.testedTwice + gamma2 * plane, side)
                    .into(plan.testedOnce + gamma2 * side, plane, 1);
        }
        Basis basis = plan.basis;
        for (int i = 0; i < q.length; i++) {
            q[i] += work.sumLanes(
                    plan.testedOnce + basis.degree(i, 0) * plane + basis.degree(i, 1) * side + basis.degree(i, 2));
        }
    }
}
