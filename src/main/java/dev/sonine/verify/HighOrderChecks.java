package dev.sonine.verify;

import dev.sonine.collision.CollisionOperator;
import dev.sonine.collision.OperatorSpec;
import dev.sonine.dense.Norms;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.run.ExactSolution;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.PairRotation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.hipparchus.util.MathArrays;

/** Checks of the exact operator at orders that the paper did not reach, where round-off would show first. */
record HighOrderChecks(Function<OperatorSpec, CollisionOperator> operators, Scorecard card, boolean full) {
    private static final double BKW_TIME = 6.5;

    /** From an independent implementation, to two digits. */
    private static final Map<Integer, Double> BKW_RATE_ERRORS = Map.of(20, 5.2e-5, 32, 2.3e-7, 40, 5.0e-9);

    void bkwRate() {
        card.section("5. Spectral convergence: largest error of Q on BKW at t = 6.5", "expected");
        double previous = Double.NaN;
        for (int order : full ? List.of(20, 32, 40, 48, 56, 64) : List.of(20, 32, 40)) {
            double error = bkwRateError(order);
            Double expected = BKW_RATE_ERRORS.get(order);
            if (expected == null) {
                card.check("N = " + order, Double.NaN, error, "below a tenth of the last", error < previous / 10);
            } else {
                card.within("N = " + order, expected, error, 0.03);
            }
            previous = error;
        }
    }

    static double bkwRateError(int order) {
        Basis basis = Basis.of(order);
        double[] axis = ExactSolution.errorAxis(order);
        double core = -Math.expm1(-BKW_TIME / 6);
        double[] exact = Arrays.stream(ExactSolution.bkw(core, true, axis, axis, axis))
                .map(slope -> slope * (1 - core) / 6)
                .toArray();
        try (CollisionOperator operator = CollisionOperator.of(CollisionKernel.maxwell(), basis)) {
            return MathArrays.distanceInf(
                    operator.collide(Start.bkw(BKW_TIME).project(basis)).valuesOn(axis, axis, axis), exact);
        }
    }

    void rotation() {
        card.section(
                "6. Stability: Q against Q turned by 45 degrees, on coefficients that do not decay and on beams", "");
        CollisionKernel argon = CollisionKernel.powerLaw(CollisionKernel.UNIT, 0.38, 0.4, 0);
        for (int order : full ? List.of(32, 48, 64) : List.of(32)) {
            Basis basis = Basis.of(order);
            Distribution rough = Distribution.of(
                    basis,
                    Frame.atRest(0.5),
                    new Random(order).doubles(basis.size(), -1, 1).toArray());
            checkRotation("hard spheres", CollisionKernel.hardSpheres(), rough, 1e-11);
            checkRotation("beta = -2", CollisionKernel.powerLaw(CollisionKernel.UNIT, -2, 0, 0), rough, 1e-11);
            // The directional algorithm loses up to N/2 bits of the top degrees, which only a gas's own states make
            // small.
            if (order == 32) {
                checkRotation("argon kernel", argon, rough, 1e-10);
            }
            Start beams = Start.maxwellian(0.5, new double[] {2, 2, 0}, 1)
                    .plus(Start.maxwellian(0.5, new double[] {-2, 0, 0}, 1));
            checkRotation("argon kernel, two beams", argon, beams.project(basis), 1e-11);
        }
    }

    private void checkRotation(String name, CollisionKernel kernel, Distribution f, double limit) {
        Basis basis = f.basis();
        try (CollisionOperator operator = operators.apply(new OperatorSpec(kernel, basis))) {
            double[] q = turned(operator.collide(f)).coefficients();
            double error = MathArrays.distanceInf(operator.collide(turned(f)).coefficients(), q);
            card.atMost("N = " + basis.order() + ", " + name, error / Norms.largest(q), limit);
        }
    }

    /** Mixes the second axis with the third, about which the algorithms' own coordinates turn. */
    private static Distribution turned(Distribution f) {
        Basis basis = f.basis();
        double[] result = new double[basis.size()];
        for (int n = 0; n <= basis.order(); n++) {
            Matrix rotation = PairRotation.block(n);
            for (int i = 0; i + n <= basis.order(); i++) {
                for (int to = 0; to <= n; to++) {
                    for (int from = 0; from <= n; from++) {
                        result[basis.indexOf(i, to, n - to)] +=
                                rotation.get(to, from) * f.coefficient(i, from, n - from);
                    }
                }
            }
        }
        return Distribution.of(basis, f.frame(), result);
    }
}
