package dev.sonine.algorithm.modal;

import dev.sonine.algorithm.InnerOperator;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.PairRotation;
import java.util.Arrays;

/** The pair rotation in the form that each axis of the modal algorithm needs, and its inner operator. */
final class ModalTables {
    /** By group, then b₃ and α₃, with a₃ in the lanes. */
    final Vectors[] thirdAxis;

    /** By a and b: the weight of their product in the test function of degree a + b, with its share of π^(3/4). */
    final Matrix testWeights;

    final InnerOperator inner;
    final PlaneRotation plane;

    ModalTables(ModalPlan plan) {
        int side = plan.order + 1;
        Matrix[] blocks = new Matrix[plan.pairDegree + 1];
        Arrays.setAll(blocks, PairRotation::block);
        thirdAxis = new Vectors[plan.rows.length];
        Arrays.setAll(thirdAxis, group -> plan.allocator.allocate((plan.pairDegree + 1) * side));
        for (int n = 0; n <= plan.pairDegree; n++) {
            int lanes = plan.allocator.lanes();
            for (int a = 0; a <= Math.min(n, plan.meanDegree); a++) {
                for (int alpha = 0; alpha <= Math.min(n, plan.order); alpha++) {
                    thirdAxis[a / lanes].set((n - a) * side + alpha, a % lanes, blocks[n].get(a, alpha));
                }
            }
        }
        testWeights = Matrix.of(side, side, (a, b) -> PairRotation.testWeight(a, b) * Math.sqrt(Math.sqrt(Math.PI)));
        inner = new InnerOperator(plan.beta, plan.angularEigenvalue, plan.pairDegree, plan.pairDegree, plan.order);
        plane = new PlaneRotation(plan, blocks, inner.transform().cylinder());
    }
}
