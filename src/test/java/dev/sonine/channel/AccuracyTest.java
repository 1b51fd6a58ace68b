package dev.sonine.channel;

import static dev.sonine.channel.ChannelConditions.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import org.junit.jupiter.api.Test;

/** In place of the lower order stands a flow that differs by a known amount, so that each term shows alone. */
class AccuracyTest {
    private static final Mixture SPHERES = Mixture.of(CollisionKernel.hardSpheres());

    /** What is left of an error at order 8, for a unit of change since order 4. */
    private static final double LEFT = 1 / (Math.sqrt(2) - 1);

    private static Solver.Solution solve(double density, Wall first, Wall second, ChannelConditions conditions) {
        ChannelSpec spec = ChannelSpec.of(SPHERES, 10, density, first, second).withOrder(8);
        return new Solver(spec, conditions).climb(null, _ -> {}).top();
    }

    private static Solver.Solution heated(double density, double mean) {
        return solve(density, Wall.diffuse(mean - 0.005, 0), Wall.diffuse(mean + 0.005, 0), NONE);
    }

    private static Accuracy between(Solver.Solution companion, Solver.Solution top) {
        return new Accuracy(new Solver.Pair(companion, top, null));
    }

    @Test
    void densityAndTemperatureCountAsSharesOfTheRangeOfTemperature() {
        Solver.Solution top = heated(1, 1);
        assertThat(between(heated(1.001, 1), top).estimate).isCloseTo(0.1 * LEFT, withinPercentage(2));
        assertThat(between(heated(1, 1.001), top).estimate).isCloseTo(0.1 * LEFT, withinPercentage(2));
        Solver.Solution steeper = solve(1, Wall.diffuse(0.9945, 0), Wall.diffuse(1.0055, 0), NONE);
        assertThat(between(steeper, top).fluxEstimate).isCloseTo(0.1 * LEFT, withinPercentage(2));
    }

    @Test
    void aVelocityCountsAsAShareOfItsMeanDistanceFromTheWalls() {
        Solver.Solution top = solve(1, Wall.diffuse(1, -1e-5), Wall.diffuse(1, 1e-5), NONE);
        Solver.Solution shifted = solve(1, Wall.diffuse(1, -0.9e-5), Wall.diffuse(1, 1.1e-5), NONE);
        double speed = top.profile().integral(gas -> gas.velocity(1), 5, 10) / 5;
        assertThat(between(shifted, top).estimate).isCloseTo(1e-6 / speed * LEFT, withinPercentage(2));
        Solver.Solution faster = solve(1, Wall.diffuse(1, -1.1e-5), Wall.diffuse(1, 1.1e-5), NONE);
        assertThat(between(faster, top).fluxEstimate).isCloseTo(0.1 * LEFT, withinPercentage(2));
    }

    /** A little creep beside Poiseuille flow changes the heat flow far more than the velocity. */
    @Test
    void underGradientsTheHeatFlowCountsHoweverSmallItIs() {
        Wall still = Wall.diffuse(1, 0);
        Solver.Solution top = solve(1, still, still, NONE.withGradients(1e-5, 0));
        Solver.Solution warmed = solve(1, still, still, NONE.withGradients(1e-5, 1e-7));
        double change = top.profile().integral(gas -> gas.heatFlux(1), 0, 10)
                - warmed.profile().integral(gas -> gas.heatFlux(1), 0, 10);
        double size = top.profile().integral(gas -> Math.abs(gas.heatFlux(1)), 0, 10);
        assertThat(between(warmed, top).estimate).isCloseTo(change / size * LEFT, withinPercentage(2));
    }
}
