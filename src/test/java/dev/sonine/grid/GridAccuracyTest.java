package dev.sonine.grid;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Moments;
import dev.sonine.distribution.Start;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Molecule;
import dev.sonine.gas.Potential;
import dev.sonine.gas.Rotation;
import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.transport.Transport;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One cell's numbers, against closed forms and against what reaches them by other ways. */
class GridAccuracyTest {
    private static final CollisionKernel SPHERES = CollisionKernel.hardSpheres();
    private static final Velocities CUBE = Velocities.uniform(-8, 8, 24);

    /** Pekeris and Alterman's, for hard spheres at a unit temperature. */
    private static final double CONDUCTIVITY = 1.025218 * 75 / 64 * Math.sqrt(Math.PI);

    private static Host.Part beam(int species, double density, double x, double y, double temperature) {
        return new Host.Part(species, density, new double[] {x, y, 0}, temperature, temperature);
    }

    private static double[] fluxes(GridOperator gas, double[] f) {
        double[] fluxes = new double[9];
        gas.fluxes(f, fluxes);
        return fluxes;
    }

    @Test
    @Tag("backend")
    void theLossFrequencyOfHardSpheresIsTheirMeanRelativeSpeed() {
        GridSpec spec = GridSpec.of(SPHERES, Velocities.uniform(-12, 12, 30), 4);
        Host host = new Host(spec);
        double[] f = host.cell(beam(0, 3, 2, -1, 1));
        double[] nu = new double[f.length];
        try (GridOperator gas = GridOperator.of(spec)) {
            gas.collide(f, new double[f.length], nu);
        }
        double[] exact = host.sample(v -> {
            double c = MathArrays.distance(v, new double[] {2, -1, 0});
            return 3 * (Math.sqrt(2 / Math.PI) * Math.exp(-c * c / 2) + (c + 1 / c) * Erf.erf(c / Math.sqrt(2)));
        });
        assertWithin(MathArrays.ebeDivide(MathArrays.ebeSubtract(nu, exact), exact), new double[f.length], 7e-4);
    }

    /** Their stress falls at half the collision rate and their heat flux at a third, however far from equilibrium. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 0.5, 4, 20})
    void bothStepsRelaxMaxwellMoleculesAtTheirExactRates(double step) {
        GridSpec spec = GridSpec.of(CollisionKernel.maxwell(), Velocities.uniform(-10, 10, 28), 6);
        double[] f = new Host(spec).cell(beam(0, 0.7, 1, 0.5, 0.8), beam(0, 0.3, -1.5, -1, 1.4));
        try (GridOperator gas = GridOperator.of(spec)) {
            double[] start = fluxes(gas, f);
            double[] g = f.clone();
            gas.advance(step, f);
            gas.implicitStep(step, g);
            assertThat(fluxes(gas, f)[3]).isCloseTo(start[3] * Math.exp(-step / 2), within(1e-9));
            assertThat(fluxes(gas, f)[6]).isCloseTo(start[6] * Math.exp(-step / 3), within(1e-9));
            assertThat(fluxes(gas, g)[3]).isCloseTo(start[3] / (1 + step / 2), within(1e-9));
            assertThat(fluxes(gas, g)[6]).isCloseTo(start[6] / (1 + step / 3), within(1e-9));
        }
    }

    /** Runge and Kutta's classical method on the rates has no part in the step's own integrator. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 2})
    void theExactStepFollowsTheRates(double time) {
        Mixture mixture = Mixture.withoutUnits()
                .add("A", 1, SPHERES)
                .add("B", 3, CollisionKernel.powerLaw(0.1, 0.4, 0.3, 0))
                .pair("A", "B", CollisionKernel.powerLaw(0.06, 0.7, 0, 0))
                .rotation("B", new Rotation(2, 0.3))
                .build();
        GridSpec spec = GridSpec.of(mixture, List.of(half(9, 20), half(5.2, 20)), 8);
        double[] f = new Host(spec).cell(beam(0, 0.5, 1, 0.7, 1.5), beam(1, 0.5, -0.3, 0, 0.9));
        try (GridOperator gas = GridOperator.of(spec)) {
            double[] g = f.clone();
            double[] start = fluxes(gas, f);
            gas.advance(time, f);
            for (int step = 0; step < 16; step++) {
                double[] trial = g;
                double[] q = new double[f.length];
                for (int stage = 4; stage > 0; stage--) {
                    gas.collide(trial, q);
                    trial = MathArrays.ebeAdd(g, MathArrays.scale(time / 16 / stage, q));
                }
                g = trial;
            }
            assertClose(
                    MathArrays.ebeSubtract(fluxes(gas, f), start), MathArrays.ebeSubtract(fluxes(gas, g), start), 1e-4);
        }
    }

    private static Velocities half(double reach, int nodes) {
        return Velocities.uniform(new double[] {-reach, -reach, 0}, new double[] {reach, reach, reach}, new int[] {
                    nodes, nodes, nodes / 2
                })
                .mirrored(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aMirroredAxisGivesTheWholeGridsValues(int axis) {
        double[] lowest = {-8, -8, -8};
        int[] nodes = {24, 24, 24};
        lowest[axis] = 0;
        nodes[axis] = 12;
        GridSpec whole = GridSpec.of(SPHERES, CUBE, 7);
        GridSpec half = GridSpec.of(
                SPHERES,
                Velocities.uniform(lowest, new double[] {8, 8, 8}, nodes).mirrored(axis),
                7);
        double[][] steps = new double[2][];
        for (GridSpec spec : List.of(whole, half)) {
            Host host = new Host(spec);
            Random random = new Random(1);
            double[] f = host.cell(IntStream.range(0, 3)
                    .mapToObj(_ ->
                            new Host.Part(0, 1, new Host(half).velocity(random, 1), random.nextDouble(0.7, 1.3), 0))
                    .toArray(Host.Part[]::new));
            try (GridOperator gas = GridOperator.of(spec)) {
                gas.implicitStep(0.3, f);
            }
            boolean[] kept = new boolean[f.length];
            host.forEachNode(0, (index, v, _) -> kept[index] = v[axis] > 0);
            steps[spec.equals(whole) ? 0 : 1] = IntStream.range(0, f.length)
                    .filter(i -> kept[i])
                    .mapToDouble(i -> f[i])
                    .toArray();
        }
        assertClose(steps[1], steps[0], 1e-13);
    }

    /** The viscosity of a stiff step, in SI. A potential's frame lies up to a rung above the gas. */
    @ParameterizedTest
    @CsvSource({"argon, 300", "potential, 300", "potential, 335", "potential, 1500", "nitrogen, 300", "both, 400"})
    void aStiffStepHasTheGassViscosity(String name, double kelvin) {
        Mixture.Builder builder = Mixture.si().temperatures(200, 2000);
        Mixture mixture = (switch (name) {
                    case "argon" -> builder.add("Ar", Gas.named("argon"));
                    case "potential" -> builder.add("Ar", Gas.atomicMass("argon"), Potential.named("argon"));
                    case "nitrogen" -> builder.add("N2", Molecule.named("nitrogen"));
                    default -> builder.add("He", Gas.named("helium")).add("N2", Molecule.named("nitrogen"));
                })
                .build();
        double[] amounts = Arrays.copyOf(new double[] {1e22, 3e22}, mixture.size());
        GridSpec spec = GridSpec.of(
                mixture,
                IntStream.range(0, amounts.length)
                        .mapToObj(a -> half(7.5 * Math.sqrt(mixture.variance(a, kelvin)), 22))
                        .toList(),
                8);
        Host host = new Host(spec);
        double[] f = host.cell(IntStream.range(0, amounts.length)
                .mapToObj(a -> beam(a, amounts[a], 0, 0, kelvin))
                .toArray(Host.Part[]::new));
        for (int a = 0; a < amounts.length; a++) {
            int species = a;
            host.forEachNode(
                    a,
                    (index, v, _) -> IntStream.range(0, spec.arrays(species))
                            .forEach(k -> f[
                                    spec.offset(species)
                                            + k * spec.velocities(species).size()
                                            + index] *= 1 + 1e-4 * v[0] * v[1] / mixture.variance(species, kelvin)));
        }
        try (GridOperator gas = GridOperator.of(spec)) {
            double[] moments = new double[gas.momentsSize()];
            gas.moments(f, moments);
            assertThat(moments[moments.length - 1]).isCloseTo(kelvin, withinPercentage(1e-7));
            gas.implicitStep(0.01, f);
            assertThat(fluxes(gas, f)[3] * 0.01 / 1e-4)
                    .isCloseTo(Transport.of(mixture, 12, kelvin, amounts).viscosity(), withinPercentage(0.1));
        }
    }

    @Test
    void frozenRotationKeepsItsOwnTemperature() {
        Mixture frozen = Mixture.withoutUnits()
                .add("A", 1, SPHERES)
                .rotation("A", new Rotation(2, 0))
                .build();
        GridSpec spec = GridSpec.of(frozen, Velocities.uniform(-7, 7, 12), 6);
        double[] f = new Host(spec).cell(new Host.Part(0, 1, new double[] {0.3, 0, 0}, 1, 3));
        double[] g = f.clone();
        try (GridOperator gas = GridOperator.of(spec)) {
            gas.advance(10, g);
        }
        assertClose(g, f, 1e-12);
    }

    @Test
    void anAbsentSpeciesAndATraceChangeNothing() {
        Mixture two = Mixture.withoutUnits()
                .add("A", 1, SPHERES)
                .add("B", 1.5, SPHERES)
                .build();
        GridSpec spec = GridSpec.of(two, CUBE, 6);
        double[] alone = new Host(GridSpec.of(SPHERES, CUBE, 6)).cell(beam(0, 1, 1, 0, 1), beam(0, 1, -1, 0, 1));
        try (GridOperator one = GridOperator.of(GridSpec.of(SPHERES, CUBE, 6));
                GridOperator both = GridOperator.of(spec)) {
            one.advance(0.4, alone);
            double[][] rates = new double[2][spec.size()];
            for (int k = 0; k < 2; k++) {
                double trace = k * 1e-14;
                double[] f = new Host(spec).cell(beam(0, 1, 1, 0, 1), beam(0, 1, -1, 0, 1), beam(1, trace, 0.5, 0, 1));
                double before = new Host(spec).invariants(f)[1];
                both.collide(f, rates[k]);
                both.advance(0.4, f);
                assertThat(new Host(spec).invariants(f)[1]).isCloseTo(before, within(1e-13 * trace));
                // A mixture tabulates ν at other speeds, to 7e-4, and ν acts on the tenth that the basis misses.
                assertClose(Arrays.copyOf(f, alone.length), alone, 7e-5);
            }
            assertClose(rates[1], rates[0], 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource({"1.25, 12, SPACING", "1.5, 14, SPACING", "0.3, 3, EXTENT", "0.4, 4, EXTENT", "0.5, 5, EXTENT"})
    void theEstimateShowsWhatAGridDoesToTheConductivity(double spacing, double reach, Resolution cause) {
        GridSpec spec =
                GridSpec.of(SPHERES, Velocities.uniform(-reach, reach, (int) Math.round(2 * reach / spacing)), 12);
        double[] rest = new Host(spec).cell(beam(0, 1, 0, 0, 1));
        double[] f = MathArrays.ebeMultiply(
                rest, new Host(spec).sample(v -> 1 + 1e-5 * v[0] * (MathArrays.linearCombination(v, v) - 5)));
        double[] all = new double[1];
        double[] part = new double[1];
        try (GridOperator gas = GridOperator.of(spec)) {
            gas.errorEstimates(f, all);
            gas.errorEstimates(cause, f, part);
            gas.implicitStep(1e4, f);
            double[] moments = new double[5];
            gas.moments(f, moments);
            gas.maxwellian(moments, rest);
            double error = Math.abs((fluxes(gas, f)[6] - fluxes(gas, rest)[6]) * 1e9 / 2 / CONDUCTIVITY - 1);
            assertThat(all[0] / error).isBetween(0.3, 4.0);
            assertThat(part[0] / all[0]).isBetween(0.95, 1.0);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2})
    void theEstimateTracksTheErrorOfTheOrder(double speed) {
        Velocities fine = Velocities.uniform(
                        new double[] {-12, 0, 0}, new double[] {12, 12, 12}, new int[] {48, 24, 24})
                .mirrored(1)
                .mirrored(2);
        double[] f =
                new Host(GridSpec.of(SPHERES, fine, 8)).cell(beam(0, 0.5, speed, 0, 1), beam(0, 0.5, -speed, 0, 1));
        double[] exact = new double[f.length];
        double[] nu = new double[f.length];
        try (GridOperator gas = GridOperator.of(GridSpec.of(SPHERES, fine, 20))) {
            gas.collide(f, exact, nu);
        }
        for (int order : new int[] {6, 8, 12}) {
            double[] q = new double[f.length];
            double[] estimate = new double[1];
            try (GridOperator gas = GridOperator.of(GridSpec.of(SPHERES, fine, order))) {
                gas.collide(f, q);
                gas.errorEstimates(Resolution.ORDER, f, estimate);
            }
            assertThat(estimate[0] * MathArrays.linearCombination(nu, f) / MathArrays.distance1(q, exact))
                    .isBetween(0.5, 8.0);
        }
    }

    @Test
    void aGridOfGaussHermiteNodesStartsARunWithItsWeights() {
        GaussRule rule = OrthonormalFamily.hermite().gaussRule(12);
        double[] nodes = IntStream.range(0, 12)
                .mapToDouble(i -> Math.sqrt(2) * rule.node(i))
                .toArray();
        double[] weights = IntStream.range(0, 12)
                .mapToDouble(i -> Math.sqrt(2) * rule.weight(i) * Math.exp(rule.node(i) * rule.node(i)))
                .toArray();
        double[][] axes = {nodes, nodes, nodes};
        double[][] allWeights = {weights, weights, weights};
        double[] f = new Host(GridSpec.of(SPHERES, Velocities.of(axes, allWeights), 8)).cell(beam(0, 2, 0, 0, 1));
        Moments moments = Start.grid(axes, allWeights, f)
                .project(Basis.of(8), Frame.atRest(1))
                .moments();
        assertThat(moments.density()).isCloseTo(2, within(1e-13));
        assertThat(moments.temperature()).isCloseTo(1, within(1e-13));
    }
}
