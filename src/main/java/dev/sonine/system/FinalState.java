package dev.sonine.system;

import dev.sonine.dense.Norms;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Start;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.polynomial.LowMoments;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/** Where collisions take a gas in the end. */
public final class FinalState {
    /** Far more than round-off makes conserved moments drift. */
    private static final double SAME = 1e-9;

    private FinalState() {}

    /**
     * The final Maxwellian of each species, or its own if it cannot change. Species that collide, also through others,
     * end alike: at their backgrounds' Maxwellian, or else at that of their own momentum and energy. There is none if
     * their backgrounds are not one Maxwellian, or under a drive.
     */
    public static Optional<List<Maxwellian>> of(KineticSystem system, List<Distribution> species) {
        if (system.drive().acts()) {
            return Optional.empty();
        }
        Mixture mixture = system.mixture();
        MixtureMoments whole = MixtureMoments.of(mixture, species);
        double[] densities = whole.densities();
        List<Maxwellian> ends = new ArrayList<>();
        for (int a = 0; a < species.size(); a++) {
            if (!system.moves(a, densities)) {
                ends.add(
                        densities[a] == 0
                                ? whole.equilibrium(a)
                                : Maxwellian.of(species.get(a).moments()));
                continue;
            }
            List<Integer> linked = linked(system, a, densities);
            List<Integer> baths = linked.stream().filter(system::isBackground).toList();
            Maxwellian end =
                    together(mixture, species, baths.isEmpty() ? linked : baths).equilibrium(a);
            for (int bath : baths) {
                Distribution f = species.get(bath);
                if (!(distance(f, together(mixture, species, baths).equilibrium(bath)) <= SAME)) {
                    return Optional.empty();
                }
            }
            ends.add(baths.isEmpty() ? end : new Maxwellian(densities[a], end.frame()));
        }
        return Optional.of(ends);
    }

    /** A background ends a chain. */
    private static List<Integer> linked(KineticSystem system, int start, double[] densities) {
        List<Integer> linked = new ArrayList<>(List.of(start));
        for (int i = 0; i < linked.size(); i++) {
            int a = linked.get(i);
            IntStream.range(0, densities.length)
                    .filter(b ->
                            !system.isBackground(a) && densities[b] != 0 && system.meet(a, b) && !linked.contains(b))
                    .forEach(linked::add);
        }
        return linked;
    }

    private static MixtureMoments together(Mixture mixture, List<Distribution> species, List<Integer> kept) {
        return MixtureMoments.of(mixture, alone(species, kept));
    }

    /** Some species, with all others taken out. */
    public static List<Distribution> alone(List<Distribution> species, List<Integer> kept) {
        return IntStream.range(0, species.size())
                .mapToObj(a -> kept.contains(a)
                        ? species.get(a)
                        : Start.empty()
                                .project(species.get(a).basis(), species.get(a).frame()))
                .toList();
    }

    /** The norm of the coefficients' difference from a Maxwellian's, over their own. */
    public static double distance(Distribution f, Maxwellian end) {
        double[] c = f.coefficients();
        return Norms.euclidean(MathArrays.ebeSubtract(c, end.coefficients(f.basis(), f.frame()))) / Norms.euclidean(c);
    }

    /** Whether the Maxwellians of two species share their velocity and temperature. */
    static boolean agree(Mixture mixture, int a, Maxwellian ofA, int b, Maxwellian ofB) {
        Frame other = ofB.frame();
        double variance = other.temperature() * (mixture.mass(b) / mixture.mass(a));
        return FrameRule.offset(ofA.frame(), new Frame(other.vx(), other.vy(), other.vz(), variance)) <= SAME;
    }

    /**
     * About the time in which the slowest pair or rotation evens out its temperatures, or the mean collision time if
     * that is longer. A collision hands on the share {@code 4 m_a m_b / M²} of the energy at most.
     */
    public static double slowestTime(Mixture mixture, MixtureMoments whole) {
        double[] densities = whole.densities();
        double slowest = whole.meanCollisionTime();
        for (int a = 0; a < densities.length; a++) {
            if (densities[a] != 0 && mixture.rotation(a).probability() > 0) {
                slowest = Math.max(
                        slowest, whole.meanCollisionTime() / mixture.rotation(a).probability());
            }
            for (int b = 0; b < a; b++) {
                if (densities[a] != 0
                        && densities[b] != 0
                        && mixture.kernel(a, b).collides()) {
                    double variance =
                            (mixture.variance(a, whole.temperature()) + mixture.variance(b, whole.temperature())) / 2;
                    slowest = Math.max(
                            slowest,
                            mixture.kernel(a, b).meanCollisionTime(whole.density(), variance)
                                    / handedOn(mixture, a, b));
                }
            }
        }
        return slowest;
    }

    static double handedOn(Mixture mixture, int a, int b) {
        return 4 * mixture.reducedMass(a, b) / (mixture.mass(a) + mixture.mass(b));
    }

    /**
     * How far from a Maxwellian the cut at the order may leave an uncorrected run: a multiple of that Maxwellian's
     * tail.
     */
    public static double cut(Distribution f, Maxwellian end) {
        Basis basis = f.basis().order() < LowMoments.DEGREE ? Basis.of(LowMoments.DEGREE) : f.basis();
        return 10
                * Distribution.of(basis, f.frame(), end.coefficients(basis, f.frame()))
                        .tail();
    }
}
