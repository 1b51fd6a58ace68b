package dev.sonine.system;

import dev.sonine.dense.Norms;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import dev.sonine.gas.Mixture;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Rough rates at which the species of a state lose their direction, and the beams that Coulomb rates cannot serve. */
public final class Drag {
    /**
     * The fastest drift of two charged gases, in units of {@code √(2 (Θ_a + Θ_b))}. Against Chandrasekhar's drag, order
     * 24 is off by 0.2 % at 2, by 7 % at 3 and by 28 % at 4. From there on runs diverge, sooner at higher orders.
     */
    private static final double FASTEST_BEAM = 3;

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
        return partners().mapToDouble(b -> frequency(a, b)).sum();
    }

    private IntStream partners() {
        return IntStream.range(0, moments.size()).filter(b -> moments.get(b).density() != 0);
    }

    private double frequency(int a, int b) {
        double speed = StrictMath.hypot(drift(a, b), thermalSpeed(a, b));
        return -moments.get(b).density() * mixture.kernel(a, b).eigenvalue(1, speed);
    }

    private double drift(int a, int b) {
        return Norms.euclidean(IntStream.range(0, 3)
                .mapToDouble(
                        axis -> moments.get(a).velocity(axis) - moments.get(b).velocity(axis))
                .toArray());
    }

    private double thermalSpeed(int a, int b) {
        return Math.sqrt(2 * (moments.get(a).temperature() + moments.get(b).temperature()));
    }

    /** Names a Coulomb beam that is too fast, unless its pair does next to nothing in a span or beside the others. */
    public Optional<String> fastBeam(double span) {
        for (int a : partners().filter(own -> !system.isBackground(own)).toArray()) {
            double loss = partners()
                    .filter(b -> b != a)
                    .mapToDouble(b -> momentumLoss(a, b))
                    .sum();
            for (int b : partners().toArray()) {
                if (mixture.kernel(a, b).isCoulomb()
                        && drift(a, b) > FASTEST_BEAM * thermalSpeed(a, b)
                        && momentumLoss(a, b) > Orders.DOUBTFUL * (1 / span + loss)) {
                    return Optional.of(String.format(
                            Locale.ROOT,
                            "%1$s moves through %2$s at %3$.3g%5$s, but at their temperatures Coulomb collisions can be"
                                    + " solved only up to %4$.3g%5$s, whatever the order; slow it down, or leave that pair"
                                    + " out with model = \"none\"",
                            mixture.label(a),
                            mixture.label(b),
                            drift(a, b),
                            // Rounded to three digits, it must stay below the limit.
                            0.995 * FASTEST_BEAM * thermalSpeed(a, b),
                            mixture.isSi() ? " m/s" : ""));
                }
            }
        }
        return Optional.empty();
    }

    private double momentumLoss(int a, int b) {
        return frequency(a, b) * mixture.reducedMass(a, b) / mixture.mass(a);
    }
}
