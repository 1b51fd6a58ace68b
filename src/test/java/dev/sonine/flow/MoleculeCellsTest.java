package dev.sonine.flow;

import static dev.sonine.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Rotation;
import dev.sonine.system.KineticSystem;
import java.util.List;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MoleculeCellsTest {
    private static final Frame FRAME = new Frame(0.1, 0, 0, 1.1);
    private static final Mixture GAS = Mixture.withoutUnits()
            .add("atom", 1, CollisionKernel.maxwell())
            .add("molecule", 2, CollisionKernel.maxwell())
            .rotation("molecule", new Rotation(3, 0.2))
            .build();
    private static final List<Start> STARTS = List.of(
            Start.bkw(6),
            Start.maxwellian(1, new double[] {0.6, 0, 0}, 0.5)
                    .withRotationalTemperature(0.8)
                    .plus(Start.maxwellian(2, new double[3], 0.3)));

    private static double[] state(Basis basis, Frame frame, List<Start> starts) {
        return KineticSystem.join(GAS.project(basis, frame, starts));
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "MIRROR", "AXIS"})
    void momentsAndFramesAreThoseOfTheDistributions(Symmetry symmetry) {
        Basis basis = Basis.of(6).with(symmetry);
        Cells cells = Cells.of(GAS, basis);
        double[] f = state(basis, FRAME, STARTS);
        double[] moments = new double[2 * Cells.MOMENTS];
        cells.moments(FRAME, f, moments);
        assertThat(moments[Cells.MOMENTS + Cells.HEAT_FLUX])
                .isCloseTo(GAS.project(basis, FRAME, STARTS).get(1).moments().heatFlux(0), within(1e-14));
        double[] temperatures = new double[2];
        cells.rotationalTemperatures(FRAME, f, temperatures);
        assertClose(temperatures, new double[] {0, 1.4 / 3}, 1e-14);

        double[] moved = new double[f.length];
        cells.changeFrames(new double[] {0.1, 0, 0, 1.1}, new double[] {-0.2, 0, 0, 0.9}, f, moved);
        assertClose(moved, state(basis, new Frame(-0.2, 0, 0, 0.9), STARTS), 1e-13);
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "AXIS"})
    void thePartsOfAFluxAddUpInEveryLayer(Symmetry symmetry) {
        Basis basis = Basis.of(6).with(symmetry);
        Flux flux = Cells.of(GAS, basis).flux(FRAME, 0);
        double[] f = state(basis, FRAME, STARTS);
        double[][] parts = new double[3][f.length];
        flux.of(Flux.Part.WHOLE, f, parts[0]);
        flux.of(Flux.Part.FORWARD_WAVES, f, parts[1]);
        flux.of(Flux.Part.BACKWARD_WAVES, f, parts[2]);
        assertClose(MathArrays.ebeAdd(parts[1], parts[2]), parts[0], 1e-13);

        Frame wall = Frame.atRest(1.09);
        flux.of(
                Flux.Part.WHOLE,
                state(
                        basis,
                        FRAME,
                        List.of(Start.maxwellian(1, new double[3], 1.09), Start.maxwellian(1, new double[3], 0.545))),
                parts[0]);
        assertClose(MathArrays.ebeAdd(flux.emitted(wall, true), flux.emitted(wall, false)), parts[0], 1e-3);
    }
}
