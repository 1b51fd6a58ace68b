package dev.sonine.collision;

import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.NodalToHermite;
import dev.sonine.transform.Shift;
import dev.sonine.transform.TransposedShift;

/** The transforms of the paper's pipeline, which its workers share. */
final class PaperTables {
    final Shift shift;
    final NodalToHermite nodalToHermite;
    final InnerOperator inner;
    final TransposedShift transposedShift;

    /** By batch and parity: the transposed shift of the third axis, with a column for each degree and node. */
    final Matrix[][] batchTests;

    PaperTables(PaperPlan plan) {
        int order = plan.basis.order();
        GaussRule mean = OrthonormalFamily.hermite().gaussRule(plan.meanNodes);
        GaussRule pair = OrthonormalFamily.hermite().gaussRule(plan.pairNodes);
        shift = new Shift(order, mean, pair);
        nodalToHermite = new NodalToHermite(pair, 2 * order, plan.innerDegree);
        inner = new InnerOperator(
                plan.kernel.beta(), plan.kernel::angularEigenvalue, plan.innerDegree, plan.outputDegree);
        transposedShift = new TransposedShift(order, mean);
        batchTests = plan.batches.stream()
                .map(batch -> new Matrix[] {batchTest(order, batch, 0), batchTest(order, batch, 1)})
                .toArray(Matrix[][]::new);
    }

    private Matrix batchTest(int order, PaperPlan.Batch batch, int parity) {
        return Matrix.of(order + 1, (order + 2 - parity) / 2 * batch.width(), (gamma, column) -> {
            int slot = column % batch.width();
            // A mirrored node comes with y mirrored too. The 2 is for the half of the first axis that is skipped.
            double factor = slot % 2 == 1 && gamma % 2 == 1 ? -2 : 2;
            return factor
                    * transposedShift.entry(batch.firstNode() + slot / 2, gamma, column / batch.width() * 2 + parity);
        });
    }
}
