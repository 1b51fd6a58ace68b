package dev.sonine.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Potential;
import dev.sonine.transport.Transport;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation") // Released calls must keep working.
class ChannelTest {
    private static final Mixture SPHERES = Mixture.of(CollisionKernel.hardSpheres());
    private static final double THERMAL_SPEED = Math.sqrt(2);
    private static final Wall STILL = Wall.diffuse(1, 0);

    private static ChannelSpec spheres(Wall first, Wall second, double knudsen) {
        return ChannelSpec.of(SPHERES, 1, 1, first, second).withKnudsen(knudsen).withOrder(8);
    }

    private static ChannelSpec couette(double speed, double knudsen) {
        return spheres(Wall.diffuse(1, -speed), Wall.diffuse(1, speed), knudsen);
    }

    /** Sone, Takata and Ohwada's row for k = 10. */
    @Test
    void aThinGasIsWithinItsEstimatesOfThePublishedFlowAndSaysSo() {
        Channel flow = Channel.solve(couette(1e-4, 20 / Math.sqrt(Math.PI)));
        double gap = flow.spec().gap();
        double stressError = Math.abs(-flow.shearStress() * THERMAL_SPEED / 1e-4 / 1.0578 - 1);
        double heatError = Math.abs(-flow.integral(gas -> gas.heatFlux(1), gap / 2, gap) / (1e-4 * gap) / 0.0052 - 1);
        assertThat(stressError).isLessThan(2e-3);
        assertThat(flow.fluxErrorEstimate()).isBetween(stressError / 2, 5e-3);
        assertThat(flow.errorEstimate()).isBetween(heatError / 2, 3 * heatError);
        assertThat(flow.warnings()).singleElement().asString().contains("error estimate", "thin gas");
    }

    /** Sone's row for Kn = 0.1128, and Ohwada, Sone and Aoki's for k = 0.8. */
    @Test
    void heatTransferAndPoiseuilleFlowAreThePublishedOnes() {
        Channel heated = Channel.solve(spheres(Wall.diffuse(1.0001, 0), Wall.diffuse(0.9999, 0), 0.1128));
        assertThat(heated.energyFlux() / (1e-4 * THERMAL_SPEED)).isCloseTo(0.3246, withinPercentage(0.2));
        ChannelSpec still = spheres(STILL, STILL, 0.9027);
        Channel pushed = Channel.solve(still.withAcceleration(1e-4 / still.gap()));
        assertThat(pushed.massFlow() / (1e-4 * THERMAL_SPEED * still.gap())).isCloseTo(0.7533, withinPercentage(0.5));
    }

    /** Rogozin's row for dv = 2. Without the correction of the slow modes it takes hundreds of sweeps. */
    @Test
    void aFastDenseFlowTakesFewSweeps() {
        Channel flow = Channel.solve(couette(THERMAL_SPEED, 0.01).withOrder(12).withMaxSweeps(25));
        assertThat(-flow.shearStress() / 2).isCloseTo(0.0119545, withinPercentage(0.5));
        assertThat(flow.fluxDrift()).isLessThan(1e-4);
        assertThat(flow.positions())
                .hasSizeGreaterThan(200)
                .isSorted()
                .startsWith(0)
                .endsWith(flow.spec().gap());
    }

    @Test
    void theWallsTakeUpWhatAForceGives() {
        Channel flow = Channel.solve(
                spheres(new Wall(1, 3, 0.6), Wall.diffuse(1.5, 3.5), 0.2).withAcceleration(0.1));
        double gap = flow.spec().gap();
        assertThat(flow.integral(gas -> gas.density(), 0, gap)).isCloseTo(gap, withinPercentage(1e-3));
        assertThat(flow.at(gap).stress(0, 1) - flow.shearStress()).isCloseTo(0.1 * gap, withinPercentage(1e-2));
        assertThat(SweptFlow.energyFlux(flow.at(gap)) - flow.energyFlux())
                .isCloseTo(0.1 * flow.massFlow(), withinPercentage(1e-2));
        assertThat(flow.fluxDrift()).isLessThan(1e-4);
    }

    @Test
    void aMirrorIsTheMiddleOfAChannelTwiceAsWide() {
        Channel whole = Channel.solve(ChannelSpec.of(SPHERES, 4, 1, STILL, STILL)
                .withAcceleration(0.05)
                .withOrder(8));
        Channel half = Channel.solve(ChannelSpec.of(SPHERES, 2, 1, STILL, new Wall(50, 9, 0))
                .withAcceleration(0.05)
                .withOrder(8));
        assertThat(2 * half.massFlow()).isCloseTo(whole.massFlow(), withinPercentage(0.01));
        assertThat(half.at(2).temperature(1)).isCloseTo(whole.at(2).temperature(1), within(1e-4));
    }

    @Test
    void aRealGasInSiUnitsHasItsViscosityBesideAnAbsentOne() {
        Wall first = Wall.diffuse(300, -1);
        Wall second = Wall.diffuse(300, 1);
        var range = ChannelSpec.temperatureRange(first, second, 0, Gas.atomicMass("argon"), Gas.BOLTZMANN);
        Mixture mixture = Mixture.si()
                .add("neon", Gas.atomicMass("neon"), Potential.named("neon"))
                .add("argon", Gas.atomicMass("argon"), Potential.named("argon"))
                .temperatures(range.lowest(), range.highest())
                .build();
        Channel flow = Channel.solve(
                ChannelSpec.of(mixture, 3e-6, 2.5e25, first, second, 0, 1).withOrder(8));
        double slope = (flow.at(1.6e-6).velocity(1) - flow.at(1.4e-6).velocity(1)) / 0.2e-6;
        assertThat(-flow.shearStress() / slope)
                .isCloseTo(Transport.of(mixture, 8, 300, 0, 1).viscosity(), withinPercentage(0.05));
        assertThat(flow.distribution(1e-6, 0).moments().density()).isZero();
        assertThatIllegalArgumentException().isThrownBy(() -> flow.atWall(0, 0)).withMessageContaining("no neon");
    }

    /** With no collisions, each wall's Maxwellian arrives at the other, with the same flux. */
    @Test
    void fJumpsAtAWallBetweenTheTwoMaxwellians() {
        Channel flow = Channel.solve(spheres(Wall.diffuse(1, -0.2), Wall.diffuse(1.21, 0.2), 1000));
        double flux = Math.sqrt(2 / Math.PI) / (1 + 1 / 1.1);
        for (int wall = 0; wall < 2; wall++) {
            double[] normal = flow.atWall(wall, 0).normalVelocities();
            double[] values = flow.atWall(wall, 0).valuesAt(0.5, 0.3);
            for (int i = 0; i < normal.length; i++) {
                Wall from = normal[i] > 0 ? flow.spec().first() : flow.spec().second();
                double square = normal[i] * normal[i] + Math.pow(0.5 - from.velocity(), 2) + 0.09;
                double free = flux
                        * Math.exp(-square / (2 * from.temperature()))
                        / (2 * Math.PI * from.temperature() * from.temperature());
                if (Math.abs(normal[i]) > 0.1) {
                    assertThat(values[i]).isCloseTo(free, within(3e-4));
                }
            }
        }
    }

    /** Sone's values; and as the accommodation α vanishes, Maxwell's {@code √π/α}, and 15/8 of it for his molecules. */
    @Test
    void slipAndJumpHaveTheirKnownValues() {
        WallCoefficients diffuse = WallCoefficients.of(SPHERES, 12, 1, 1);
        assertThat(diffuse.slip()).isCloseTo(0.98733, withinPercentage(0.2));
        assertThat(diffuse.jump()).isCloseTo(1.88981, withinPercentage(0.2));
        assertThat(diffuse.errorEstimate()).isBetween(Math.abs(diffuse.jump() / 1.88981 - 1), 0.05);
        WallCoefficients smooth = WallCoefficients.of(Mixture.of(CollisionKernel.maxwell()), 8, 2, 1e-3);
        assertThat(1e-3 * smooth.slip()).isCloseTo(Math.sqrt(Math.PI), withinPercentage(0.1));
        assertThat(1e-3 * smooth.jump()).isCloseTo(15.0 / 8 * Math.sqrt(Math.PI), withinPercentage(0.1));
    }

    @Test
    void aPoolGivesTheSameBitsAndProgressCanCancel() {
        ChannelSpec spec = couette(0.5, 1);
        List<ChannelProgress> steps = new ArrayList<>();
        try (ForkJoinPool pool = new ForkJoinPool(3)) {
            Channel shared = Channel.solve(spec, pool, steps::add);
            assertThat(shared.shearStress()).isEqualTo(Channel.solve(spec).shearStress());
            assertThat(steps.getLast().residual()).isEqualTo(shared.residual());
        }
        assertThat(steps.stream().map(ChannelProgress::order).distinct()).containsExactly(4, 8);
        assertThatExceptionOfType(CancellationException.class)
                .isThrownBy(() -> Channel.solve(spec, _ -> {
                    throw new CancellationException();
                }));
    }

    /** The gas is then uniform, and each wall's stress is α times the momentum that arrives at it. */
    @Test
    void wallsThatHardlyAccommodateStillGetTheirStress() {
        Channel flow = Channel.solve(spheres(new Wall(1, -0.01, 1e-4), new Wall(1, 0.01, 1e-4), 0.1));
        assertThat(flow.shearStress()).isCloseTo(-1e-6 / Math.sqrt(2 * Math.PI), withinPercentage(0.1));
        assertThat(flow.fluxDrift()).isLessThan(1e-4);
    }

    @Test
    void aFaintFlowThatStallsInRoundOffIsStillFound() {
        Channel flow = Channel.solve(spheres(new Wall(1, -1e-5, 1e-3), new Wall(1.00001, 1e-5, 1e-3), 0.01));
        assertThat(flow.shearStress()).isCloseTo(-1e-8 / Math.sqrt(2 * Math.PI), withinPercentage(4));
    }

    /** What no second order shows must still be in the estimates: the residual, and the slow fall of the error. */
    @Test
    void theEstimatesHoldTheResidualAndWhatIsLeftAfterTheLastChange() {
        Solver.Pair pair = new Solver(couette(0.1, 1), ChannelConditions.NONE).climb(null, _ -> {});
        Solver.Solution rough = new Solver.Solution(pair.top().profile(), 1e-3);
        Accuracy unchanged = new Accuracy(new Solver.Pair(rough, rough, null));
        assertThat(unchanged.estimate).isEqualTo(1e-3);
        assertThat(unchanged.fluxEstimate).isEqualTo(1e-3);

        double change = Math.abs(pair.companion().profile().moments(0).stress(0, 1)
                        / pair.top().profile().moments(0).stress(0, 1)
                - 1);
        assertThat(pair.errorOf(flow -> flow.moments(0).stress(0, 1)))
                .isCloseTo(change / (Math.sqrt(2) - 1), withinPercentage(1e-6));
        assertThat(new Accuracy(pair).fluxEstimate).isBetween(2.4 * change, 10 * change);
    }

    @Test
    void aToleranceClimbsToTheLowestOrderThatMeetsIt() {
        ChannelSpec spec = couette(0.1, 0.3);
        double first = Channel.solve(spec).errorEstimate();
        Channel found = Channel.within(0.9 * first, spec.withOrder(32), ChannelConditions.NONE, null, _ -> {});
        assertThat(found.spec().order()).isEqualTo(12);
        assertThat(found.errorEstimate()).isLessThan(0.9 * first);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Channel.within(0, spec, ChannelConditions.NONE, null, _ -> {}))
                .withMessageContaining("tolerance");
    }

    /** The correction of the slow modes has to mirror them as the wall does. With the wrong parity it takes 30. */
    @Test
    void aDenseFlowAlongAMirrorTakesFewSweeps() {
        ChannelSpec still = spheres(STILL, new Wall(1, 0, 0), 0.01);
        List<ChannelProgress> sweeps = new ArrayList<>();
        Channel.solve(still.withAcceleration(1e-6 / still.gap()), sweeps::add);
        assertThat(sweeps).hasSizeLessThan(25);
    }

    @Test
    void aKickIsTheSpeedGainedOverAFreePathInThermalSpeeds() {
        ChannelSpec spec =
                spheres(Wall.diffuse(4.5, 0), Wall.diffuse(4.5, 0), 1).withAcceleration(-0.2);
        assertThat(spec.kick()).isCloseTo(0.2 * (Math.sqrt(0.5) / 3) / 3, within(1e-12));
    }

    @Test
    void aGasAtRestStaysThere() {
        Channel flow = Channel.solve(spheres(STILL, STILL, 0.1));
        assertThat(flow.at(0).temperature()).isCloseTo(1, within(1e-12));
        assertThat(flow.warnings()).isEmpty();
    }

    @Test
    void whatIsNotFoundFailsWithWhatToChange() {
        assertThatExceptionOfType(ChannelException.class)
                .isThrownBy(() -> Channel.solve(couette(1, 0.1).withMaxSweeps(2)))
                .withMessageContainingAll("did not converge in 2 sweeps", "allow more sweeps");
        ChannelSpec thin = spheres(STILL, STILL, 100).withMaxSweeps(30);
        assertThatExceptionOfType(ChannelException.class)
                .isThrownBy(() -> Channel.solve(thin.withAcceleration(1 / thin.gap())))
                .withMessageContaining("lower the acceleration");
        assertThatExceptionOfType(ChannelException.class)
                .isThrownBy(() -> Channel.solve(couette(1e-15, 1)))
                .withMessageContaining("round-off");
    }

    @Test
    void badInputIsRefusedByName() {
        Mixture ions = Mixture.withoutUnits()
                .add("ion", 1, CollisionKernel.maxwell())
                .charge("ion", 1)
                .build();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ChannelSpec.of(ions, 1, 1, STILL, STILL))
                .withMessageContaining("charged gases");
        Wall mirror = new Wall(1, 0, 0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> spheres(mirror, mirror, 1))
                .withMessageContaining("no single steady state");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Channel.check(couette(1, 1e-4)))
                .withMessageContainingAll("Knudsen number", "Navier-Stokes");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Channel.solve(couette(1, 1e4)))
                .withMessageContainingAll("Knudsen number", "free of collisions");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Wall(1, 0, 1.1))
                .withMessageContaining("accommodation");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> couette(1, 1).withOrder(7))
                .withMessageContaining("order");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ChannelSpec.of(SPHERES, 1, 1, STILL, STILL, 0.5, 0.5))
                .withMessageContaining("mole fraction");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> WallCoefficients.of(SPHERES, 8, 1, 0))
                .withMessageContaining("infinite");
    }
}
