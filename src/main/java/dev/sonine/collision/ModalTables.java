package dev.sonine.collision;

import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.PairRotation;
import java.util.Arrays;

/** The pair rotation in the form that each axis of the modal algorithm needs, and its inner operator. */
final class ModalTables {
    /** By {@code n = α₁ + α₁'} and the parity of a₁. Columns are α₁' up to n/2, doubled to stand for the exchanged pair. */
    final Matrix[][] firstAxis;

    /** By {@code n = α₂ + α₂'} and the parity of a₂. Columns are α₂. */
    final Matrix[][] secondAxis;

    /** By group, then b₃ and α₃, with a₃ in the lanes. */
    final Vectors[] thirdAxis;

    /** By a and b: the weight of their product in the test function of degree a + b, with its share of π^(3/4). */
    final Matrix testWeights;

    final InnerOperator inner;

    ModalTables(ModalPlan plan) {
        int side = plan.order + 1;
        firstAxis = new Matrix[plan.pairDegree + 1][2];
        secondAxis = new Matrix[plan.pairDegree + 1][2];
        thirdAxis = new Vectors[plan.rows.length];
        Arrays.setAll(thirdAxis, group -> plan.allocator.allocate((plan.pairDegree + 1) * side));
        for (int n = 0; n <= plan.pairDegree; n++) {
            Matrix rotation = PairRotation.block(n);
            for (int parity = 0; parity < 2; parity++) {
                cut(plan, rotation, n, parity);
            }
            int lanes = plan.allocator.lanes();
            for (int a = 0; a <= Math.min(n, plan.meanDegree); a++) {
                for (int alpha = 0; alpha <= Math.min(n, plan.order); alpha++) {
                    thirdAxis[a / lanes].set((n - a) * side + alpha, a % lanes, rotation.get(a, alpha));
                }
            }
        }
        testWeights = Matrix.of(side, side, (a, b) -> PairRotation.testWeight(a, b) * Math.sqrt(Math.sqrt(Math.PI)));
        inner = new InnerOperator(plan.beta, plan.angularEigenvalue, plan.pairDegree, plan.order);
    }

    private void cut(ModalPlan plan, Matrix rotation, int n, int parity) {
        int rows = (Math.min(n, plan.meanDegree) - parity + 2) / 2;
        firstAxis[n][parity] = Matrix.of(
                rows,
                n / 2 + 1,
                (row, partner) -> rotation.get(2 * row + parity, n - partner) * (2 * partner == n ? 1 : 2));
        secondAxis[n][parity] =
                Matrix.of(rows, Math.min(n, plan.order) + 1, (row, alpha) -> rotation.get(2 * row + parity, alpha));
    }
}
