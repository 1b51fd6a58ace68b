package dev.sonine.system;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.polynomial.HermiteConstants.PI_TO_THREE_QUARTERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sonine.Checks;
import dev.sonine.Draws;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.CrossSections;
import dev.sonine.gas.Mixture;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The collisions of species in frames of their own. */
class OwnFrameProperties {
    private static final Basis BASIS = Basis.of(5);

    private static Mixture pair(double mass, CollisionKernel own, CollisionKernel between) {
        return Mixture.withoutUnits()
                .add("A", 1, own)
                .add("B", mass, own)
                .pair("A", "B", between)
                .build();
    }

    private static List<Distribution> rates(Mixture gas, List<Distribution> species) {
        KineticSystem system = KineticSystem.of(gas, species);
        double[] state = KineticSystem.join(species);
        double[] rates = new double[state.length];
        try (Collisions collisions = Collisions.inOwnFrames(system, system.densities(state), null)) {
            collisions.addRates(0, state, rates);
        }
        return system.split(rates);
    }

    private static double energy(Distribution rate) {
        return IntStream.range(0, 3)
                        .mapToDouble(i -> rate.moments().momentumFlux(i, i))
                        .sum()
                / 2;
    }

    private static double momentum(Distribution rate, int axis) {
        return PI_TO_THREE_QUARTERS * Math.sqrt(rate.frame().temperature()) * rate.coefficients()[1 + axis];
    }

    private static Frame frame(Random random, double mass) {
        return new Frame(
                random.nextGaussian(),
                random.nextGaussian(),
                random.nextGaussian(),
                Math.pow(100, random.nextDouble(-0.5, 0.5)) / mass);
    }

    @Property(seed = "1", tries = 12)
    void massMomentumAndEnergyAreConservedInAnyTwoFrames(@ForAll Random random) {
        double mass = Math.pow(1e5, random.nextInt(3) == 0 ? 1 : random.nextDouble(-1, 1));
        Mixture gas = pair(mass, Draws.kernel(random), Draws.kernel(random));
        List<Distribution> species = List.of(
                Distribution.of(BASIS, frame(random, 1), Draws.state(random, BASIS)),
                Distribution.of(BASIS, frame(random, mass), Draws.state(random, BASIS)));

        List<Distribution> q = rates(gas, species);

        double scale = Math.max(
                Checks.largest(q.get(0).coefficients()), Checks.largest(q.get(1).coefficients()));
        q.forEach(rate -> assertThat(rate.coefficient(0, 0, 0)).isCloseTo(0, within(1e-14 * scale)));
        // A heavy gas's own collisions leave round-off on the scale of its own momentum and energy.
        double speed = Math.max(
                q.get(0).frame().thermalSpeed(), mass * q.get(1).frame().thermalSpeed());
        for (int axis = 0; axis < 3; axis++) {
            assertThat(momentum(q.get(0), axis) + mass * momentum(q.get(1), axis))
                    .isCloseTo(0, within(1e-14 * scale * speed));
        }
        double energies = Math.abs(energy(q.get(0))) + Math.abs(mass * energy(q.get(1)));
        assertThat(energy(q.get(0)) + mass * energy(q.get(1))).isCloseTo(0, within(1e-11 * energies));
    }

    @Property(seed = "2", tries = 4)
    void equalFramesGiveTheOperatorOfTheCommonFrame(@ForAll Random random) {
        Mixture gas = Draws.species(random, 3);
        Frame frame = Draws.frame(random);
        List<Distribution> species = IntStream.range(0, 3)
                .mapToObj(a -> Distribution.of(BASIS, gas.frame(a, frame), Draws.state(random, BASIS)))
                .toList();
        try (MixtureOperator operator = MixtureOperator.of(gas, BASIS)) {
            assertClose(KineticSystem.join(rates(gas, species)), KineticSystem.join(operator.collide(species)), 1e-13);
        }
    }

    /**
     * With ν = -d_1, Maxwell molecules have the force {@code μ ν Δ} and hand on {@code μ ν (Δ·V + 3 ΔT / M)}, for the
     * centre of mass V.
     */
    @Property(seed = "3", tries = 6)
    void twoMaxwelliansExchangeMomentumAndEnergyAtTheKnownRates(@ForAll Random random) {
        double mass = Math.pow(1e5, random.nextDouble(-1, 1));
        CollisionKernel kernel = Draws.anisotropicKernel(random, 0);
        Mixture gas = pair(mass, CollisionKernel.none(), kernel);
        Frame a = frame(random, 1);
        Frame b = frame(random, mass);

        Distribution rate = rates(
                        gas,
                        Stream.of(a, b)
                                .map(own ->
                                        Distribution.of(BASIS, own, new Maxwellian(1, own).coefficients(BASIS, own)))
                                .toList())
                .getFirst();

        double friction = -gas.reducedMass(0, 1) * kernel.angularEigenvalue(1);
        double power = 3 * (mass * b.temperature() - a.temperature()) / (1 + mass);
        for (int axis = 0; axis < 3; axis++) {
            double drift = b.velocity(axis) - a.velocity(axis);
            assertThat(momentum(rate, axis) / friction).isCloseTo(drift, within(1e-10));
            power += drift * (a.velocity(axis) + mass * b.velocity(axis)) / (1 + mass);
        }
        assertThat(energy(rate) / friction).isCloseTo(power, within(1e-9));
    }

    /** The one takes quadrature over the speed, and the other closed forms. */
    @Property(seed = "4", tries = 2)
    void aConstantCrossSectionCollidesAsHardSpheresDo(@ForAll Random random) {
        Mixture measured = Mixture.withoutUnits()
                .add("A", 1, CollisionKernel.none())
                .add("B", 7, CollisionKernel.none())
                .pair("A", "B", CrossSections.isotropic(new double[] {1e-9, 1e9}, new double[] {1, 1}))
                .temperatures(0.01, 100)
                .build();
        List<Distribution> species = List.of(
                Distribution.of(BASIS, frame(random, 1), Draws.state(random, BASIS)),
                Distribution.of(BASIS, frame(random, 7), Draws.state(random, BASIS)));

        assertClose(
                KineticSystem.join(rates(measured, species)),
                KineticSystem.join(rates(pair(7, CollisionKernel.none(), CollisionKernel.hardSpheres()), species)),
                1e-7);
    }
}
