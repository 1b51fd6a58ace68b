package dev.sonine.algorithm.axial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.collision.MixtureOperator;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.simd.Backend;
import dev.sonine.system.KineticSystem;
import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AxialOperatorTest {
    private static final double TEMPERATURE = 1.7;
    private static final CollisionKernel FORWARD = CollisionKernel.powerLaw(CollisionKernel.UNIT, 0.38, 0.4, 0);
    private static final Mixture MIXTURE = Mixture.withoutUnits()
            .add("A", 1, FORWARD)
            .add("B", 0.3, CollisionKernel.hardSpheres())
            .pair("A", "B", CollisionKernel.powerLaw(0.1, 0.5, 0, -1.25))
            .build();

    private final Random random = new Random(1);

    private static AxialOperator operator(AxialBasis basis) {
        return KineticSystem.inCommonFrame(
                        MIXTURE,
                        IntStream.of(0, 1),
                        Basis.of(basis.order()).with(Symmetry.AXIS),
                        Frame.atRest(TEMPERATURE))
                .axialOperator(basis, new double[] {1, 1}, null);
    }

    private double[] noise(int size) {
        return random.doubles(size, -1, 1).toArray();
    }

    private static double[] hermite(AxialBasis basis, double[] state) {
        return DoubleStream.concat(
                        Arrays.stream(basis.toHermite(state, 0, Basis.of(basis.order()))),
                        Arrays.stream(basis.toHermite(state, basis.size(), Basis.of(basis.order()))))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 7, 10})
    void theRatesAreThoseOfTheFullOperator(int order) {
        AxialBasis basis = new AxialBasis(order);
        double[] state = noise(2 * basis.size());
        double[] expected = new double[2 * Basis.of(order).size()];
        try (MixtureOperator full = MixtureOperator.of(MIXTURE, Basis.of(order))) {
            full.collide(Frame.atRest(TEMPERATURE), hermite(basis, state), expected);
        }
        assertThat(hermite(basis, operator(basis).rates(new double[][] {state})[0]))
                .containsExactly(expected, within(1e-11));
    }

    /** A central difference of a quadratic is exact. */
    @Test
    void theJacobianIsTheDerivativeOfTheRates() {
        AxialBasis basis = new AxialBasis(5);
        AxialOperator operator = operator(basis);
        int size = 2 * basis.size();
        double[] state = noise(size);
        double[] jacobian = operator.jacobians(new double[][] {state})[0];
        for (int i = 0; i < size; i++) {
            double[][] moved = {state.clone(), state.clone()};
            moved[0][i] += 0.5;
            moved[1][i] -= 0.5;
            double[][] rates = operator.rates(moved);
            for (int p = 0; p < size; p++) {
                assertThat(jacobian[p * size + i]).isCloseTo(rates[0][p] - rates[1][p], within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 32, 71})
    void aMatrixWithAZeroDiagonalIsInverted(int size) {
        double[][] matrix = new double[size][];
        try (Arena arena = Arena.ofConfined()) {
            BlockInverse inverse = new BlockInverse(Backend.active().allocator(arena), size);
            for (int row = 0; row < size; row++) {
                matrix[row] = noise(size);
                matrix[row][row] = 0;
                inverse.set(row, 0, matrix[row]);
            }
            inverse.invert();
            double[][] products = inverse.leftProducts(matrix);
            for (int row = 0; row < size; row++) {
                products[row][row] -= 1;
                assertThat(products[row]).containsExactly(new double[size], within(1e-10));
            }
        }
    }
}
