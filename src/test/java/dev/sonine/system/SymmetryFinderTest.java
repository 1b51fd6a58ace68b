package dev.sonine.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.Drive;
import java.util.List;
import org.junit.jupiter.api.Test;

class SymmetryFinderTest {
    private static Distribution beam(double density, double vx, double vy) {
        return Start.maxwellian(1, new double[] {vx, vy, 0}, 1)
                .withDensity(density)
                .project(Basis.of(4), new Frame(vx, vy, 0, 1));
    }

    @Test
    void theFrameOfAnAbsentGasBreaksNoSymmetry() {
        Distribution absent = Start.empty().project(Basis.of(4), new Frame(0, 3, 0, 1));
        assertThat(SymmetryFinder.axesOf(List.of(absent, beam(1, 2, 0)), Drive.NONE)
                        .symmetry())
                .isEqualTo(Symmetry.SPHERE);
    }

    /** An operator with an axis refuses a frame that moves across it, however little. */
    @Test
    void aWorkingFrameMovesExactlyAlongTheAxis() {
        List<Distribution> species = List.of(beam(1, 0, 0), beam(2, 0.3, 0.7));
        Axes axes = SymmetryFinder.axesOf(species, Drive.NONE);
        assertThat(axes.symmetry()).isEqualTo(Symmetry.AXIS);
        Frame working = axes.toWorking(new Frame(0.3, 0.7, 1e-15, 1));
        assertThat(Math.abs(working.vx())).isCloseTo(Math.hypot(0.3, 0.7), within(1e-14));
        assertThat(new double[] {working.vy(), working.vz()}).containsOnly(0);
    }
}
