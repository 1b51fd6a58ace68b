package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.gas.Gases;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.gas.Mixture;
import dev.sonine.relaxation.Evolution;
import dev.sonine.scattering.InelasticProcess;
import dev.sonine.system.FrameRule;
import dev.sonine.system.Speeds;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Weighs the collisions that are left out against the rates at which one species loses its energy and momentum in the
 * others. Energies are those of the relative motion, as temperatures.
 *
 * @param states the density, velocity and temperature of every species
 */
public record Losses(Gases gases, Mixture gas, List<Maxwellian> states, int own) {
    /** For a gas that gets too hot to be solved. */
    public static final String WOULD_HOLD =
            "that may come of leaving out its inelastic processes, with which BOLSIG+ and LoKI-B solve";

    private static final Maxwellian ABSENT = new Maxwellian(0, Frame.atRest(1));

    /** What is left out of a gas's transport coefficients. Those of an absent species are given too. */
    public static LeftOut atEquilibrium(Gases gases, Mixture gas, double[] densities, double temperature) {
        List<Maxwellian> states = IntStream.range(0, gas.size())
                .mapToObj(a -> new Maxwellian(densities[a], Frame.atRest(gas.variance(a, temperature))))
                .toList();
        return IntStream.range(0, gas.size())
                .mapToObj(a -> {
                    Frame frame = states.get(a).frame();
                    Basis basis = Basis.of(Basis.MIN_ORDER);
                    Distribution f = Distribution.of(basis, frame, new Maxwellian(1, frame).coefficients(basis, frame));
                    return new Losses(gases, gas, states, a).over(f, Double.POSITIVE_INFINITY);
                })
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** By species, what a run has left out: had it always been as it is now, or as it began up to its first row. */
    static List<LeftOut> inRun(Case run, Evolution now) {
        List<Distribution> species = now.species();
        double begin = run.times().start();
        double first = Math.min(now.time(), run.times().outputAfter(begin));
        return IntStream.range(0, run.mixture().size())
                .mapToObj(a -> Collections.max(List.of(
                        inState(run, run.start().species(), a, first - begin),
                        inState(run, species, a, now.time() - begin))))
                .toList();
    }

    private static LeftOut inState(Case run, List<Distribution> species, int a, double span) {
        List<Maxwellian> states = species.stream()
                .map(Distribution::moments)
                .map(m -> m.temperature() > 0 && Double.isFinite(m.temperature()) ? Maxwellian.of(m) : ABSENT)
                .toList();
        return states.get(a).density() == 0 || run.gases().backgrounds().contains(a)
                ? LeftOut.NOTHING
                : new Losses(run.gases(), run.mixture(), states, a).over(species.get(a), span);
    }

    private LeftOut over(Distribution f, double span) {
        return inelastic(b -> Speeds.of(f, states.get(b).frame()), span)
                .plus(
                        states.get(own).density() > 0
                                ? LeftOut.relativity(gas, own, states.get(own).frame())
                                : LeftOut.NOTHING);
    }

    /** A pair is judged by the partner that feels it most: the lighter, unless that is held. */
    private List<InelasticProcess> processesWith(int b) {
        boolean counts = states.get(b).density() > 0
                && !gases.inelastic(own, b).isIgnored()
                && (gas.mass(own) <= gas.mass(b) || gases.backgrounds().contains(b) || gas.charge(own) != 0);
        return counts ? gases.inelastic(own, b).processes() : List.of();
    }

    public boolean hasInelastic() {
        return IntStream.range(0, gas.size()).anyMatch(b -> !processesWith(b).isEmpty());
    }

    /**
     * The processes that the files list.
     *
     * @param speedsWith against each partner
     * @param span the time for which they act, which is infinite in a steady state
     */
    public LeftOut inelastic(IntFunction<Speeds> speedsWith, double span) {
        if (!hasInelastic()) {
            return LeftOut.NOTHING;
        }
        double held = gas.temperature(own, states.get(own).frame().temperature()) * 1.5 / span;
        double drag = held;
        double recoil = held;
        double stopping = 0;
        double taken = 0;
        double attached = 0;
        double heating = 0;
        for (int b : partners().toArray()) {
            Speeds speeds = speedsWith.apply(b);
            double friction = friction(speeds, b);
            drag += friction;
            recoil += friction * 2 * gas.reducedMass(own, b) / gas.mass(b);
            for (InelasticProcess process : processesWith(b)) {
                heating = Math.max(heating, heating(b));
                stopping += rate(speeds, b, energy -> process.crossSection(energy) * energy);
                double loss = rate(speeds, b, energy -> process.crossSection(energy) * process.loss(energy));
                attached += process.attaches() ? loss : 0;
                taken += process.attaches() ? 0 : loss * unbalanced(b, process.loss(Double.MAX_VALUE));
            }
        }
        double share =
                heating * against(taken, heating * recoil) + against(attached, Double.isFinite(span) ? held : recoil);
        String cause = "the inelastic processes of " + gas.label(own) + " are left out";
        String remedy =
                "BOLSIG+ and LoKI-B solve with them, and inelastic = \"ignore\" beside the file gives the elastic answer";
        return new LeftOut(share, cause, remedy).plus(new LeftOut(against(stopping, drag), cause, ""));
    }

    /**
     * They make a swarm a Maxwellian, against the gas that takes its energy. At half the rate of its stress, the share
     * was 1.1 and 1.7 times what runs gave for electrons with a constant and a rising cross-section.
     *
     * @param limit the change that they would make if they were all that counts
     */
    public LeftOut ownCollisions(Speeds speeds, double limit) {
        double variance = states.get(own).frame().temperature();
        double rate = -states.get(own).density() * gas.kernel(own, own).eigenvalue(2, Math.sqrt(14 * variance)) / 4;
        double recoil = partners()
                .filter(b -> b != own)
                .mapToDouble(b ->
                        friction(speeds, b) * 2 * gas.reducedMass(own, b) / gas.mass(b) / (1.5 * temperatureWith(b)))
                .sum();
        return new LeftOut(
                limit * against(rate, recoil),
                "the collisions of " + gas.label(own) + " with itself are left out",
                "'sonine run' with a [drive] has them, and model = \"none\" in its [[gas]] gives the drift of a trace");
    }

    private IntStream partners() {
        return IntStream.range(0, gas.size())
                .filter(b -> states.get(b).density() > 0
                        && gas.kernel(own, b).collides()
                        && (b != own || !processesWith(b).isEmpty()));
    }

    private static double against(double leftOut, double kept) {
        return leftOut > 0 ? leftOut / (leftOut + Math.max(0, kept)) : 0;
    }

    /** That of the pair's relative motion, the drift included. */
    private double temperatureWith(int b) {
        Frame first = states.get(own).frame();
        Frame second = states.get(b).frame();
        return 2
                * energy(b, 1)
                * (first.temperature() + second.temperature() + FrameRule.squaredDrift(first, second) / 3);
    }

    /** Nothing that only trades energy can change more than this share of it. */
    private double heating(int b) {
        double ratio = gas.temperature(b, states.get(b).frame().temperature()) / temperatureWith(b);
        return 1 - Math.min(ratio, 1 / ratio);
    }

    /** The share of a loss that excited molecules do not give back, by detailed balance. */
    private double unbalanced(int b, double threshold) {
        double gap = 1 / gas.temperature(b, states.get(b).frame().temperature()) - 1 / temperatureWith(b);
        return -StrictMath.expm1(-Math.abs(threshold * gap));
    }

    private double energy(int b, double speed) {
        return gas.reducedMass(own, b) * speed * speed / (2 * gas.boltzmann());
    }

    /** The mean of the energy times the rate of momentum transfer. */
    private double friction(Speeds speeds, int b) {
        return -states.get(b).density()
                * speeds.mean(g -> gas.kernel(own, b).eigenvalue(b == own ? 2 : 1, g) * energy(b, g));
    }

    private double rate(Speeds speeds, int b, DoubleUnaryOperator crossSection) {
        return states.get(b).density() * speeds.mean(g -> g * crossSection.applyAsDouble(energy(b, g)));
    }
}
