package dev.sonine.system;

import dev.sonine.dense.Norms;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Moments;
import dev.sonine.distribution.Start;
import dev.sonine.gas.Mixture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Rough rates at which the species of a state lose their direction, and the beams that Coulomb rates cannot serve. */
public final class Drag {
    /**
     * The fastest drift of two charged gases, in units of {@code √(2 (Θ_a + Θ_b))}. Against Chandrasekhar's drag, order
     * 24 is off by 0.2 % at 2, by 7 % at 3 and by 28 % at 4. From there on runs diverge, sooner at higher orders.
     */
    private static final double FASTEST_BEAM = 3;

    /**
     * The same within one species, whose frame holds both parts. For beams of 1 to 50 %, order 24 has the decay of the
     * stress to 2 % at 4, to 6 % at 5 and to 15 % at 6, where order 16 diverges.
     */
    private static final double FASTEST_WITHIN = 5;

    private final KineticSystem system;
    private final Mixture mixture;
    private final List<Moments> moments;

    public Drag(KineticSystem system, List<Distribution> species) {
        this.system = system;
        mixture = system.mixture();
        moments = species.stream().map(Distribution::moments).toList();
    }

    /** How often a molecule of a species that is present is deflected. */
    public double frequency(int a) {
        return partners().mapToDouble(b -> frequency(a, b, meeting(a, b))).sum();
    }

    private IntStream partners() {
        return IntStream.range(0, moments.size()).filter(b -> moments.get(b).density() != 0);
    }

    /** A gas as another, of this density, meets it. */
    private record Meeting(double density, double drift, double thermalSpeed) {
        static Meeting of(Moments own, Moments partner) {
            return new Meeting(
                    partner.density(),
                    Norms.euclidean(IntStream.range(0, 3)
                            .mapToDouble(axis -> own.velocity(axis) - partner.velocity(axis))
                            .toArray()),
                    Math.sqrt(2 * (own.temperature() + partner.temperature())));
        }
    }

    private Meeting meeting(int a, int b) {
        return Meeting.of(moments.get(a), moments.get(b));
    }

    private double frequency(int a, int b, Meeting meeting) {
        return -meeting.density
                * mixture.kernel(a, b).eigenvalue(1, StrictMath.hypot(meeting.drift, meeting.thermalSpeed));
    }

    /**
     * Names a Coulomb beam that is too fast, unless its pair does next to nothing in a span or beside the others.
     *
     * @param terms by species, the starts that it is the sum of, if they are known
     */
    public Optional<String> fastBeam(double span, IntFunction<List<Start>> terms) {
        for (int a : partners().filter(own -> !system.isBackground(own)).toArray()) {
            double loss = partners()
                    .filter(b -> b != a)
                    .mapToDouble(b -> momentumLoss(a, b, meeting(a, b)))
                    .sum();
            for (int b : partners()
                    .filter(other -> mixture.kernel(a, other).isCoulomb())
                    .toArray()) {
                double limit = a == b ? FASTEST_WITHIN : FASTEST_BEAM;
                for (Meeting meeting : a == b ? within(a, terms.apply(a)) : List.of(meeting(a, b))) {
                    if (meeting.drift > limit * meeting.thermalSpeed
                            && momentumLoss(a, b, meeting) > Orders.DOUBTFUL * (1 / span + loss)) {
                        return Optional.of(String.format(
                                Locale.ROOT,
                                "%1$s moves through %2$s at %3$.3g%5$s, but at their temperatures Coulomb collisions can be"
                                        + " solved only up to %4$.3g%5$s, whatever the order; slow it down, or leave that pair"
                                        + " out with model = \"none\"",
                                (a == b ? "a part of " : "") + mixture.label(a),
                                a == b ? "the rest" : mixture.label(b),
                                meeting.drift,
                                // Rounded to three digits, it must stay below the limit.
                                0.995 * limit * meeting.thermalSpeed,
                                mixture.isSi() ? " m/s" : ""));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** How each term that holds a noticeable share of a species' energy meets the term that is nearest to it. */
    private List<Meeting> within(int a, List<Start> terms) {
        if (terms.size() < 2) {
            return List.of();
        }
        Moments whole = moments.get(a);
        List<Moments> parts = terms.stream()
                .map(term -> term.project(
                                Basis.of(Basis.MIN_ORDER), Maxwellian.of(whole).frame())
                        .moments())
                .toList();
        List<Meeting> nearest = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            List<Moments> rest = new ArrayList<>(parts);
            Moments part = rest.remove(i);
            double drift = Meeting.of(part, whole).drift;
            if (part.density() * drift * drift > Orders.DOUBTFUL * 3 * whole.density() * whole.temperature()) {
                nearest.add(Collections.min(
                        rest.stream().map(other -> Meeting.of(part, other)).toList(),
                        Comparator.comparingDouble(meeting -> meeting.drift / meeting.thermalSpeed)));
            }
        }
        return nearest;
    }

    private double momentumLoss(int a, int b, Meeting meeting) {
        return frequency(a, b, meeting) * mixture.reducedMass(a, b) / mixture.mass(a);
    }
}
