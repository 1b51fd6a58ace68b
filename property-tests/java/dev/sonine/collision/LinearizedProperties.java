package dev.sonine.collision;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertWithin;
import static dev.sonine.collision.Evaluations.UNIT;
import static dev.sonine.collision.Evaluations.linearized;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sonine.Draws;
import dev.sonine.Sonine;
import dev.sonine.distribution.Basis;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

class LinearizedProperties {
    /** The eigenvalues of minus the linearised operator, ascending, once its symmetry is checked. */
    private static double[] decayRates(CollisionOperator operator) {
        int size = operator.spec().basis().size();
        RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            double[] unit = new double[size];
            unit[i] = -1;
            matrix.setColumn(i, linearized(operator, unit));
        }
        assertThat(matrix.subtract(matrix.transpose()).getNorm1()).isLessThan(1e-12 * matrix.getNorm1());
        // The shift keeps the five zeros from stalling the eigenvalue iteration.
        double shift = matrix.getNorm1();
        RealMatrix shifted = matrix.add(matrix.transpose())
                .scalarMultiply(0.5)
                .add(MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(shift));
        return Arrays.stream(new EigenDecompositionSymmetric(shifted).getEigenvalues())
                .map(value -> value - shift)
                .sorted()
                .toArray();
    }

    @Property(seed = "1", tries = 15)
    void itIsSymmetricAndNonPositiveWithFiveNullVectors(
            @ForAll @IntRange(min = 3, max = 7) int order, @ForAll Random random) {
        CollisionKernel kernel = Draws.kernel(random);
        try (CollisionOperator operator = CollisionOperator.of(kernel, Basis.of(order))) {
            double[] rates = decayRates(operator);
            double fastest = rates[rates.length - 1];
            assertWithin(Arrays.copyOf(rates, 5), new double[5], 1e-12 * fastest);
            assertThat(rates[5]).isGreaterThan(1e-3 * fastest);
            assertThat(operator.rateBound(UNIT, 1)).isGreaterThanOrEqualTo(fastest);

            // Transport reaches the same spectrum in closed form.
            double[] modes = Sonine.of(Mixture.of(kernel)).order(order).transport(UNIT.temperature()).modes(1).stream()
                    .flatMapToDouble(mode -> DoubleStream.generate(mode::rate).limit(2L * mode.l() + 1))
                    .toArray();
            assertClose(modes, Arrays.copyOfRange(rates, 5, rates.length), 1e-12);
        }
    }

    /** The closed form against the algorithms, which share nothing with it but the kernel. */
    @Property(seed = "3", tries = 25)
    void itIsTwiceQWithTheMaxwellian(@ForAll @IntRange(min = 2, max = 20) int order, @ForAll Random random) {
        OperatorSpec spec = Evaluations.anySpec(random, order);
        double[] h = Draws.state(random, spec.basis());
        double[] twiceMaxwellian = new double[h.length];
        twiceMaxwellian[0] = 2 * Math.pow(Math.PI, -0.75);
        try (CollisionOperator operator = CollisionOperator.of(spec)) {
            double[] expected = new double[h.length];
            operator.collide(UNIT, twiceMaxwellian, h, expected);
            assertClose(linearized(operator, h), expected, 1e-12);
        }
    }

    @Property(seed = "2", tries = 10)
    void maxwellMoleculesHaveTheWangChangUhlenbeckEigenvalues(
            @ForAll @IntRange(min = 2, max = 8) int order,
            @ForAll @DoubleRange(min = 0, max = 2) double onePlusCos,
            @ForAll @DoubleRange(min = -0.5, max = 2) double oneMinusCos) {
        GaussRule rule = OrthonormalFamily.jacobi(oneMinusCos, onePlusCos).gaussRule(order + 1);
        double[] expected = IntStream.rangeClosed(0, order)
                .boxed()
                .flatMapToDouble(degree -> IntStream.iterate(degree, l -> l >= 0, l -> l - 2)
                        .boxed()
                        .flatMapToDouble(l -> DoubleStream.generate(() -> eigenvalue(rule, degree, l))
                                .limit(2L * l + 1)))
                .sorted()
                .toArray();
        try (CollisionOperator operator =
                CollisionOperator.of(CollisionKernel.powerLaw(1, 0, onePlusCos, oneMinusCos), Basis.of(order))) {
            assertClose(decayRates(operator), expected, 1e-12);
        }
    }

    private static double eigenvalue(GaussRule rule, int degree, int l) {
        double sum = 0;
        for (int i = 0; i < rule.size(); i++) {
            double gain = DoubleStream.of(Math.sqrt((1 + rule.node(i)) / 2), Math.sqrt((1 - rule.node(i)) / 2))
                    .map(half -> Math.pow(half, degree)
                            * OrthonormalFamily.legendre().values(l, half)[l]
                            / Math.sqrt(l + 0.5))
                    .sum();
            sum += rule.weight(i) * ((degree == 0 ? 2 : 1) - gain);
        }
        return 2 * Math.PI * sum;
    }
}
