package dev.sonine.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.channel.Channel;
import dev.sonine.channel.ChannelConditions;
import dev.sonine.channel.ChannelSpec;
import dev.sonine.channel.Wall;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Molecule;
import dev.sonine.gas.Potential;
import dev.sonine.grid.GridOperator;
import dev.sonine.grid.GridSpec;
import dev.sonine.shock.FlowState;
import dev.sonine.shock.Shock;
import dev.sonine.shock.ShockMethod;
import dev.sonine.shock.ShockSpec;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mixtures, molecules and potentials on a host's grid, against the solvers that have been held to published data. */
@Tag("slow")
class GridFlowsTest {
    private static final double DENSITY = 1e22;

    private static Mixture gas(String name) {
        Mixture.Builder builder = Mixture.si().temperatures(200, 2000);
        return (switch (name) {
                    case "potential" -> builder.add("Ar", Gas.atomicMass("argon"), Potential.named("argon"));
                    case "mixture" -> builder.add("Ne", Gas.named("neon")).add("Ar", Gas.named("argon"));
                    case "molecule" -> builder.add("N2", Molecule.named("nitrogen"));
                    default -> builder.add("He", Gas.named("helium")).add("N2", Molecule.named("nitrogen"));
                })
                .build();
    }

    private static double[] moments(Mixture gas, double density, double across, double along, double kelvin) {
        return DoubleStream.concat(
                        Arrays.stream(shares(gas)).map(share -> share * density),
                        DoubleStream.of(across, along, 0, kelvin))
                .toArray();
    }

    private static double[] shares(Mixture gas) {
        return gas.size() == 1 ? new double[] {1} : new double[] {0.4, 0.6};
    }

    private static double[] moments(Mixture gas, FlowState state) {
        return moments(gas, state.density(), state.velocity(), 0, state.temperature());
    }

    @ParameterizedTest
    @ValueSource(strings = {"potential", "mixture", "molecule"})
    void aShockIsThatOfTheShockSolver(String name) {
        Mixture mixture = gas(name);
        Shock shock =
                Shock.solve(ShockSpec.of(mixture, 2.5, DENSITY, 300, shares(mixture)), ShockMethod.fixed(), _ -> {});
        double ahead = shock.upstream().velocity();
        GridSpec spec = GridSpec.of(
                mixture,
                IntStream.range(0, mixture.size())
                        .mapToObj(a -> Math.sqrt(mixture.variance(a, 300)))
                        .map(speed -> GridFlows.quarter(-8 * speed, ahead + 7 * speed, 20, 9 * speed, 10))
                        .toList(),
                10);
        try (GridOperator gas = GridOperator.of(spec)) {
            double length = 14 * shock.meanFreePath();
            LineFlow flow = GridFlows.shock(
                    gas, length, moments(mixture, shock.upstream()), moments(mixture, shock.downstream()), 300);
            double[][] moments = flow.moments();
            double[][] fluxes = flow.fluxes();
            IntToDoubleFunction density =
                    i -> Arrays.stream(moments[i], 0, mixture.size()).sum();
            DoubleUnaryOperator first = GridFlows.profile(flow, density, i -> moments[i][0]);
            DoubleUnaryOperator across =
                    GridFlows.profile(flow, density, i -> fluxes[i][1] / density.applyAsDouble(i) / Gas.BOLTZMANN);
            double jump = shares(mixture)[0] * (shock.downstream().density() - DENSITY);
            double heating = shock.downstream().temperature() - 300;
            for (int i = -10; i <= 10; i++) {
                double x = i * length / 20;
                assertThat(first.applyAsDouble(x)).isCloseTo(shock.at(x, 0).density(), within(0.01 * jump));
                assertThat(across.applyAsDouble(x)).isCloseTo(shock.at(x).temperatureAcross(), within(0.01 * heating));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"potential", "mixture", "molecule", "both"})
    void theFluxesBetweenPlatesAreThoseOfTheChannelSolver(String name) {
        Mixture mixture = gas(name);
        ChannelSpec plates = ChannelSpec.of(
                        mixture, 1, DENSITY, Wall.diffuse(280, -100), Wall.diffuse(380, 100), shares(mixture))
                .withKnudsen(0.5)
                .withOrder(12);
        Channel channel = Channel.solve(plates, ChannelConditions.NONE);
        GridSpec spec = GridSpec.of(
                mixture,
                IntStream.range(0, mixture.size())
                        .mapToObj(a -> GridFlows.crowded(Math.sqrt(mixture.variance(a, 350))))
                        .toList(),
                8);
        try (GridOperator gas = GridOperator.of(spec)) {
            double[] first = moments(mixture, 0, 0, -100, 280);
            double[] second = moments(mixture, 0, 0, 100, 380);
            // The walls keep each species' flux, not its amount, so the start must have about the right one.
            for (int a = 0; a < mixture.size(); a++) {
                first[a] = channel.at(0, a).density();
                second[a] = channel.at(plates.gap(), a).density();
            }
            LineFlow flow = GridFlows.plates(gas, plates.gap(), first, second, 80);
            double[] middle = flow.fluxes()[flow.positions().length / 2];
            assertThat(middle[3]).isCloseTo(channel.shearStress(), withinPercentage(0.6));
            assertThat(middle[6]).isCloseTo(channel.at(plates.gap() / 2).heatFlux(0), withinPercentage(0.6));
        }
    }

    /** Its cells lie on several rungs of frames, and none may flicker between two. */
    @Test
    void aSteadyIterationWithAPotentialSettles() {
        Mixture argon = gas("potential");
        try (GridOperator gas =
                GridOperator.of(GridSpec.of(argon, GridFlows.crowded(Math.sqrt(argon.variance(0, 600))), 8))) {
            LineFlow flow = GridFlows.plates(
                    gas, 2e-4, moments(argon, DENSITY, 0, 0, 300), moments(argon, DENSITY / 3, 0, 0, 900), 150);
            double[][] before = flow.moments();
            flow.sweep(1, true);
            double[][] after = flow.moments();
            for (int i = 0; i < before.length; i++) {
                assertThat(after[i][4]).isCloseTo(before[i][4], withinPercentage(1e-3));
            }
        }
    }

    @Test
    void harshTubesReachBothLimits() {
        StringWriter out = new StringWriter();
        Scorecard card = new Scorecard(new PrintWriter(out));
        new GridChecks(card, null).harshTubes(1, 1e-6);
        assertThat(card.close()).as("%s", out).isTrue();
    }
}
