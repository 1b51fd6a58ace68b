package dev.sonine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Start;
import dev.sonine.distribution.Symmetry;
import dev.sonine.store.Checkpoint;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PicturesTest {
    private static Picture pictureOf(Distribution f) {
        Pictures pictures = new Pictures(List.of());
        pictures.add(0, 0, f);
        return pictures.all().getFirst();
    }

    private static double gaussian(double[] mean, double variance, double... velocity) {
        double distance = MathArrays.distance(mean, velocity);
        return Math.exp(-distance * distance / (2 * variance)) / Math.pow(2 * Math.PI * variance, 1.5);
    }

    private static double valueAt(Plane plane, int i, int j) {
        double root = plane.levels()[i * Plane.SIDE + j] / 32767.0;
        return plane.peak() * root * Math.abs(root);
    }

    @Test
    void theLinePassesThroughTwoBeamsThatLieInNoPlaneOfTheAxes() {
        double[] strong = {2, 2, 1};
        double[] weak = {-2, 0, -0.5};
        Start beams = Start.maxwellian(0.7, strong, 1).plus(Start.maxwellian(0.3, weak, 1));
        Cut cut =
                pictureOf(beams.project(Basis.of(32), new Frame(0, 1, 0.25, 2))).cut();
        for (double[] beam : List.of(strong, weak)) {
            assertThat(IntStream.range(0, cut.values().length)
                            .mapToDouble(point -> MathArrays.distance(cut.velocity(point), beam))
                            .min()
                            .orElseThrow())
                    .isLessThan(0.05);
        }
        for (int point = 0; point < cut.values().length; point++) {
            double[] v = cut.velocity(point);
            assertThat(cut.values()[point])
                    .isCloseTo(0.7 * gaussian(strong, 1, v) + 0.3 * gaussian(weak, 1, v), within(1e-5));
        }
    }

    /** At order 2 in this frame, the expansion alone is far from the Maxwellian. */
    @Test
    void aMaxwellianIsExactInEveryPlaneAndIsCutAlongTheFirstVelocity() {
        double[] mean = {1, -2, 3};
        Distribution f = Start.maxwellian(1, mean, 1).project(Basis.of(2), new Frame(0.5, -2, 3, 2.25));
        Picture picture = pictureOf(f.around(Maxwellian.of(f.moments())));
        assertThat(picture.cut().from()).containsExactly(new double[] {-6.5, -2, 3}, within(1e-12));
        assertThat(picture.planes())
                .hasSize(3)
                .allSatisfy(plane -> assertThat(valueAt(plane, 28, 22))
                        .isCloseTo(gaussian(new double[3], 1, 1, 0.5, 0), within(3e-6)));
    }

    @Test
    void eachPlaneHasItsOwnPairOfVelocities() {
        Start beams = Start.maxwellian(0.5, new double[] {0, 0, 1}, 1)
                .plus(Start.maxwellian(0.5, new double[] {0, 0, -1}, 1));
        List<Plane> planes =
                pictureOf(beams.project(Basis.of(20), Frame.atRest(2.25))).planes();
        double onABeam = (1 + Math.exp(-2)) / 2 / Math.pow(2 * Math.PI, 1.5);
        double aside = Math.exp(-1) / Math.pow(2 * Math.PI, 1.5);
        assertThat(planes.stream().mapToDouble(plane -> valueAt(plane, 24, 28)).toArray())
                .containsExactly(new double[] {aside, onABeam, onABeam}, within(2e-4));
        assertThat(valueAt(planes.getLast(), 28, 24)).isCloseTo(aside, within(2e-4));
    }

    @Test
    void theLineFollowsAnFThatNarrowsAndDriftsAcrossIt() {
        Pictures pictures = new Pictures(List.of());
        pictures.add(0, 0, Start.maxwellian(1, new double[3], 1).project(Basis.of(4)));
        double[] mean = {30, -50, 7};
        pictures.add(1, 1, Start.maxwellian(1, mean, 1e-6).project(Basis.of(4)));
        Cut cut = pictures.all().getLast().cut();
        assertThat(cut.from()).containsExactly(new double[] {29.995, -50, 7}, within(1e-9));
        assertThat(cut.values()[80] / gaussian(mean, 1e-6, mean)).isCloseTo(1, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(Symmetry.class)
    void aPictureHoldsTheValuesOfFInABasisWithSymmetry(Symmetry symmetry) {
        Distribution shells = Start.maxwellian(0.5, new double[3], 1)
                .plus(Start.maxwellian(0.5, new double[3], 2))
                .project(Basis.of(6).with(symmetry), Frame.atRest(1.75));
        Distribution f = shells.around(Maxwellian.of(shells.moments()));
        Cut cut = pictureOf(f).cut();
        for (int point = 0; point < cut.values().length; point++) {
            double[] v = cut.velocity(point);
            assertThat(cut.values()[point]).isCloseTo(f.valueAt(v[0], v[1], v[2]), within(1e-15));
        }
    }

    @Test
    void aLongRunKeepsFewPicturesWithItsFirstAndLast() {
        Distribution f = Start.maxwellian(1, new double[3], 1).project(Basis.of(2));
        Pictures pictures = new Pictures(List.of());
        for (int row = 0; row < 300; row++) {
            pictures.add(row, row, f);
        }
        assertThat(pictures.all().stream().mapToInt(picture -> (int) picture.row()))
                .isEqualTo(IntStream.range(0, 300)
                        .filter(row -> row % 8 == 0 || row == 299)
                        .boxed()
                        .toList());
    }

    @Test
    void aReleasedCheckpointKeepsItsSlices() {
        Checkpoint released = Checkpoint.read(Path.of("src/test/resources/checkpoint-v1-beam/checkpoint.bin"));
        Picture last = released.pictures().getFirst().getLast();
        Distribution f = released.state().species().getFirst();
        double[][] axes = Picture.axes(f.frame(), Plane.SIDE);
        assertThat(last.planes()).hasSize(1);
        assertThat(valueAt(last.planes().getFirst(), 20, 27))
                .isCloseTo(f.valueAt(axes[0][20], axes[1][27], f.frame().vz()), within(3e-6));
        Cut cut = last.cut();
        for (int point = 0; point < cut.values().length; point++) {
            double[] v = cut.velocity(point);
            assertThat(cut.values()[point]).isCloseTo(f.valueAt(v[0], v[1], v[2]), within(1e-12));
        }
    }
}
