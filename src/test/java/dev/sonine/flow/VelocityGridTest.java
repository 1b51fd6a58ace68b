package dev.sonine.flow;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.dot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Space;
import dev.sonine.distribution.Start;
import dev.sonine.distribution.Symmetry;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("backend")
class VelocityGridTest {
    private static final Frame FRAME = new Frame(0.3, -1, 0.5, 2.5);

    private static double[] random(int size) {
        return new Random(size).doubles(size, -1, 1).toArray();
    }

    private static double[] valuesOf(VelocityGrid grid, double[] coefficients, int cells) {
        double[] values = new double[cells * grid.size()];
        grid.evaluate(coefficients, values);
        return values;
    }

    @ParameterizedTest
    @CsvSource({"2,NONE,3", "5,NONE,11", "4,MIRROR,9", "7,MIRROR,17", "16,MIRROR,2", "32,MIRROR,1"})
    void projectionUndoesEvaluation(int order, Symmetry symmetry, int cells) {
        Basis basis = Basis.of(order).with(symmetry);
        VelocityGrid grid = VelocityGrid.of(basis, FRAME);
        double[] coefficients = random(cells * basis.size());
        double[] back = new double[coefficients.length];
        grid.project(valuesOf(grid, coefficients, cells), back);
        assertClose(back, coefficients, 2e-13);
    }

    @ParameterizedTest
    @CsvSource({"TOTAL,NONE", "TOTAL,MIRROR", "TENSOR,NONE"})
    void valuesAreThoseOfTheDistribution(Space space, Symmetry symmetry) {
        Basis basis = Basis.of(5, space).with(symmetry);
        VelocityGrid grid = VelocityGrid.of(basis, FRAME);
        Distribution f = Distribution.of(basis, FRAME, random(basis.size()));
        double[] values = valuesOf(grid, f.coefficients(), 1);
        assertClose(values, f.valuesOn(grid.velocities(0), grid.velocities(1), grid.velocities(2)), 1e-13);
        assertClose(
                grid.line(values, 0.7, -1.1),
                f.valuesOn(grid.velocities(0), new double[] {0.7}, new double[] {-1.1}),
                1e-13);
    }

    @Test
    void theDerivativeMatchesADifference() {
        Basis basis = Basis.of(6).with(Symmetry.MIRROR);
        VelocityGrid grid = VelocityGrid.of(basis, FRAME);
        Distribution f = Distribution.of(basis, FRAME, random(basis.size()));
        double[] slopes = new double[grid.size()];
        grid.differentiate(valuesOf(grid, f.coefficients(), 1), slopes);
        double[][] sides = new double[2][];
        Arrays.setAll(
                sides,
                side -> f.valuesOn(
                        grid.velocities(0),
                        Arrays.stream(grid.velocities(1))
                                .map(v -> v + (side - 0.5) * 1e-5)
                                .toArray(),
                        grid.velocities(2)));
        double[] difference = new double[grid.size()];
        Arrays.setAll(difference, point -> (sides[1][point] - sides[0][point]) / 1e-5);
        assertClose(slopes, difference, 1e-8);
    }

    @Test
    void aNarrowMaxwellianKeepsItsMomentsAndItsHalfRangeFlux() {
        Basis basis = Basis.of(8);
        VelocityGrid grid = VelocityGrid.of(basis, FRAME);
        double[] values = grid.maxwellian(new Frame(0.3, 0.4, 0, 0.25));
        double[] coefficients = new double[basis.size()];
        grid.project(values, coefficients);
        Start exact = Start.maxwellian(1, new double[] {0.3, 0.4, 0}, 0.25);
        assertClose(coefficients, exact.project(basis, FRAME).coefficients(), 1e-9);

        double[] normal = grid.velocities(0);
        double[] forward = grid.weights();
        int plane = grid.size() / normal.length;
        Arrays.setAll(forward, point -> forward[point] * Math.max(0, normal[point / plane] - 0.3));
        assertThat(dot(forward, values)).isCloseTo(Math.sqrt(0.25 / (2 * Math.PI)), within(1e-10));
    }

    @Test
    void aPoolGivesTheSameBits() {
        Basis basis = Basis.of(4).with(Symmetry.MIRROR);
        double[] coefficients = random(35 * basis.size());
        try (ForkJoinPool pool = new ForkJoinPool(3)) {
            assertThat(valuesOf(VelocityGrid.of(basis, FRAME, pool), coefficients, 35))
                    .isEqualTo(valuesOf(VelocityGrid.of(basis, FRAME), coefficients, 35));
        }
    }

    @Test
    void wrongSizesAndSymmetriesAreRefused() {
        VelocityGrid grid = VelocityGrid.of(Basis.of(2), FRAME);
        double[] values = new double[grid.size()];
        assertThatIllegalArgumentException()
                .isThrownBy(() -> grid.evaluate(new double[11], values))
                .withMessageContaining("10 doubles for each cell");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> grid.project(values, new double[20]))
                .withMessageContaining("exactly 10");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> grid.differentiate(values, values))
                .withMessageContaining("overlaps");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VelocityGrid.of(Basis.of(4).with(Symmetry.AXIS), FRAME))
                .withMessageContaining("mirror");
    }
}
