package dev.sonine.gas;

import static dev.sonine.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.Sonine;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OddEigenvaluesTest {
    private static double[] odd(CollisionKernel kernel) {
        return IntStream.range(0, 64)
                .mapToDouble(i -> kernel.angularEigenvalue(2 * i + 1))
                .toArray();
    }

    @Test
    void aLineHasItsClosedForm() {
        double[] expected = IntStream.range(0, 64)
                .mapToDouble(i -> -4 * Math.PI * (i == 0 ? 2.0 / 3 : 1))
                .toArray();
        assertClose(odd(CollisionKernel.powerLaw(1, 0, 1, 0)), expected, 1e-12);
        assertClose(odd(CollisionKernel.of(0, cosine -> 1 + cosine)), expected, 1e-12);
        assertClose(
                odd(CollisionKernel.tabulated(0, new double[] {-1, 0.5, 1}, new double[] {0, 1.5, 2})),
                expected,
                1e-12);
        assertThat(odd(CollisionKernel.hardSpheres()))
                .containsOnly(CollisionKernel.hardSpheres().angularEigenvalue(2));
    }

    @ParameterizedTest
    @CsvSource({"0.4,0", "0,-1.25", "-0.5,3", "-0.9,-0.5"})
    void aFunctionEqualsThePowerLaw(double onePlusCos, double oneMinusCos) {
        assertClose(
                odd(CollisionKernel.of(
                        1, cosine -> Math.pow(1 + cosine, onePlusCos) * Math.pow(1 - cosine, oneMinusCos))),
                odd(CollisionKernel.powerLaw(1, 1, onePlusCos, oneMinusCos)),
                1e-9);
    }

    /** {@code d_1 = -2π A_1}, and Chapman and Cowling give {@code A_1(5) = 0.422}. */
    @Test
    void maxwellsForceHasItsKnownDiffusionCrossSection() {
        assertThat(CollisionKernel.inversePowerLaw(1, 5).angularEigenvalue(1) / (-2 * Math.PI))
                .isCloseTo(0.422, within(5e-4));
    }

    @Test
    void aNarrowPeakIsFoundWhereverItLies() {
        double width = 2e-4;
        for (double centre = -0.93; centre < 1; centre += 0.31) {
            double at = centre;
            CollisionKernel kernel =
                    CollisionKernel.of(0, cosine -> 1 + (Math.abs(cosine - at) < width / 2 ? 1 / width : 0));
            assertThat(kernel.angularEigenvalue(1) / (2 * Math.PI)).isCloseTo(at - 3, within(1e-7));
            assertThat(kernel.angularEigenvalue(2) / (2 * Math.PI)).isCloseTo(1.5 * at * at - 3.5, within(1e-7));
        }
    }

    @Test
    void unlikeMoleculesRefuseInfiniteBackscatter() {
        CollisionKernel kernel = CollisionKernel.powerLaw(1, 0, -1.2, 0);
        assertThat(CollisionKernel.of(0, cosine -> 1 / (1 + cosine)).hasOddEigenvalues())
                .isFalse();
        assertThat(Mixture.of(kernel).kernel(0, 0)).isSameAs(kernel);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mixture.withoutUnits()
                        .add("A", 1, kernel)
                        .add("B", 2, kernel)
                        .build())
                .withMessageContaining("A and B")
                .withMessageContaining("odd l");
    }

    /** Release 9bd8894 wrote the file, from the kernels below. Equal kernels have the same bits in every even d_l. */
    @Test
    void releasedKernelsStillServeOneGas() throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(getClass().getResourceAsStream("/serialised/kernels.bin"))) {
            CollisionKernel[] stored = (CollisionKernel[]) in.readObject();
            assertThat(stored)
                    .containsExactly(
                            Gas.named("argon").kernel(),
                            CollisionKernel.hardSpheres(),
                            CollisionKernel.inversePowerLaw(1, 9),
                            CollisionKernel.tabulated(1, new double[] {-1, 0.2, 1}, new double[] {1, 3, 2}),
                            CollisionKernel.of(0.5, c -> StrictMath.exp(3 * c) / Math.sqrt(1 - c)))
                    .allMatch(kernel -> kernel.isPowerLaw() && !kernel.hasOddEigenvalues());
            assertThat(Sonine.of(Mixture.of(stored[1])).order(4).transport(1).viscosityCorrection())
                    .isCloseTo(205.0 / 202, within(1e-13));
        }
    }
}
