package dev.sonine.gas;

import static dev.sonine.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollisionKernelTest {
    private static double[] eigenvalues(CollisionKernel kernel) {
        return IntStream.rangeClosed(0, 64)
                .mapToDouble(i -> kernel.angularEigenvalue(2 * i))
                .toArray();
    }

    /** {@code d_2 = -3π A_2}. */
    @ParameterizedTest
    @CsvSource({"5,0,0.436195", "9,0.5,0.330403", "11,0.6,0.318726"})
    void inversePowerLawsHaveTheirKnownCrossSections(double eta, double beta, double a2) {
        CollisionKernel kernel = CollisionKernel.inversePowerLaw(1, eta);
        assertThat(kernel.beta()).isEqualTo(beta);
        assertThat(kernel.angularEigenvalue(2) / (-3 * Math.PI)).isCloseTo(a2, within(5e-7));
    }

    /** For η = 3 the deflection is {@code π (1 - W/√(W² + 1))}, which gives b in closed form, and so every d_l. */
    @Test
    void theInverseCubeForceMatchesItsClosedForm() {
        CollisionKernel closedForm = CollisionKernel.of(-1, cosine -> {
            double chi = Math.acos(cosine);
            return Math.PI
                    * Math.PI
                    * Math.acos(-cosine)
                    / (Math.pow(chi * (2 * Math.PI - chi), 2) * Math.sqrt((1 - cosine) * (1 + cosine)));
        });
        assertClose(eigenvalues(CollisionKernel.inversePowerLaw(1, 3)), eigenvalues(closedForm), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"0.4,0,1e-12", "0,-1.25,1e-10", "-0.5,3,1e-12", "0,-1.9,1e-6"})
    void aFunctionEqualsThePowerLaw(double onePlusCos, double oneMinusCos, double tolerance) {
        CollisionKernel powerLaw = CollisionKernel.powerLaw(2, 1, onePlusCos, oneMinusCos);
        CollisionKernel function = CollisionKernel.of(
                1, cosine -> 2 * Math.pow(1 + cosine, onePlusCos) * Math.pow(1 - cosine, oneMinusCos));
        assertClose(eigenvalues(function), eigenvalues(powerLaw), tolerance);
        assertThat(function.meanCollisionTime(1, 1))
                .isCloseTo(powerLaw.meanCollisionTime(1, 1), withinPercentage(1e-3));
    }

    @Test
    void aFunctionMayJump() {
        double edge = 0.4999;
        double d2 = 2 * Math.PI * ((Math.pow(edge, 3) + 1) / 2 - 1.5 * (edge + 1));
        assertThat(CollisionKernel.of(0, cosine -> cosine < edge ? 1 : 0).angularEigenvalue(2))
                .isCloseTo(d2, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({"3", "21", "2001"})
    void aTableIsLinearBetweenItsPoints(int points) {
        double[] cosines = IntStream.range(0, points)
                .mapToDouble(i -> 2.0 * i / (points - 1) - 1)
                .toArray();
        CollisionKernel table = CollisionKernel.tabulated(
                1,
                cosines,
                Arrays.stream(cosines)
                        .map(cosine -> Math.abs(cosine) + 2 + cosine)
                        .toArray());
        assertClose(eigenvalues(table), eigenvalues(CollisionKernel.of(1, cosine -> Math.abs(cosine) + 2)), 1e-12);
    }

    @Test
    void isotropyIsSeenHoweverTheKernelIsGiven() {
        assertThat(CollisionKernel.tabulated(1, new double[] {-1, 1}, new double[] {1, 3})
                        .isIsotropic())
                .isTrue();
        assertThat(CollisionKernel.powerLaw(1, 1, 1, 0).isIsotropic()).isTrue();
        assertThat(CollisionKernel.of(1, _ -> 1).isIsotropic()).isTrue();
        assertThat(Gas.named("AR", Gas.Model.VHS).kernel().isIsotropic()).isTrue();
        assertThat(CollisionKernel.powerLaw(1, 1, 1e-6, 0).isIsotropic()).isFalse();
    }

    @Test
    void theMeanCollisionTimeIsBirds() {
        Gas gas = Gas.named("Xenon");
        double frequency = 4
                * gas.diameter()
                * gas.diameter()
                * 1e20
                * Math.sqrt(Math.PI * gas.thermalVariance(273.15))
                * Math.pow(900 / 273.15, 1 - gas.omega());
        assertThat(gas.kernel().meanCollisionTime(1e20, gas.thermalVariance(900)) * frequency)
                .isCloseTo(1, within(1e-13));
    }

    @Test
    void impossibleKernelsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CollisionKernel.powerLaw(1, -3, 0, 0))
                .withMessageContaining("beta");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CollisionKernel.powerLaw(Double.NaN, 0, 0, 0))
                .withMessageContaining("scale");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CollisionKernel.of(0, cosine -> cosine))
                .withMessageContaining("not negative");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CollisionKernel.of(0, _ -> 0))
                .withMessageContaining("scatter");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CollisionKernel.of(0, cosine -> Math.pow(1 - cosine, -2)))
                .withMessageContaining("above -2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CollisionKernel.tabulated(0, new double[] {0, 1}, new double[] {1, 1}))
                .withMessageContaining("from -1 to 1");
    }
}
