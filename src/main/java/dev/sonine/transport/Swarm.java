package dev.sonine.transport;

import dev.sonine.dense.Require;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Moments;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.scattering.OutOfRangeException;
import dev.sonine.system.DriftBalance;
import dev.sonine.system.FrameRule;
import dev.sonine.system.Mixtures;
import dev.sonine.system.Orders;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A trace of ions or electrons in a gas at rest, and its steady {@link Drift} in an electric field. Only its elastic
 * collisions with that gas count. Each field is solved by itself. It owns its operator, so close it. One thread uses it
 * at a time.
 */
public final class Swarm implements AutoCloseable {
    /** The frame has settled when it is this near to the one that suits its solution. */
    private static final double SETTLED = 0.05;

    private static final int MAX_FRAMES = 10;

    /** A frame that is too cool gives no gas at all, and is warmed by this factor. */
    private static final double WARMING = 1.5;

    /** The ions, and then the species that they meet. */
    private final Mixture mixture;

    private final double[] densities;
    private final double temperature;
    private final SwarmEquations equations;
    private final SwarmEquations companion;
    private final Roughness roughness;

    private @Nullable Distribution last;

    private Swarm(Mixture mixture, double[] densities, int order, double temperature) {
        this.mixture = mixture;
        this.densities = densities;
        this.temperature = temperature;
        roughness = new Roughness(mixture, densities, order);
        equations = new SwarmEquations(mixture, order, temperature, densities);
        try {
            companion = new SwarmEquations(mixture, Orders.companionOf(order), temperature, densities);
        } catch (RuntimeException | OutOfMemoryError e) {
            equations.close();
            throw e;
        }
    }

    /**
     * In the mixture's units. Kernels from potentials and cross-sections must serve from the temperature of the gas to
     * a few times that of the ions.
     *
     * @param ion the charged species that drifts
     * @param amounts each species' mole fraction or density; only the ratios of the others count
     */
    public static Swarm of(Mixture mixture, int ion, int order, double temperature, double... amounts) {
        if (mixture.charge(Objects.checkIndex(ion, mixture.size())) == 0) {
            throw new IllegalArgumentException(
                    "the field has no charge to act on, since " + mixture.label(ion) + " is neutral");
        }
        if (mixture.hasMolecules()) {
            throw new IllegalArgumentException(
                    "a drift is solved only with elastic collisions, so no gas may have rotation");
        }
        double[] ofGas = IntStream.range(0, amounts.length)
                .mapToDouble(a -> a == ion ? 0 : amounts[a])
                .toArray();
        RestingGas gas = new RestingGas(mixture, temperature, ofGas);
        int[] partners = IntStream.range(0, ofGas.length)
                .filter(b -> !gas.isAbsent(b) && mixture.kernel(ion, b).collides())
                .toArray();
        if (partners.length == 0) {
            throw new IllegalArgumentException(
                    mixture.label(ion) + " collides with no gas that is present, and so has no steady drift");
        }
        Mixture.Builder met = Mixtures.like(mixture);
        String label = mixture.label(ion);
        met.add(label, mixture.mass(ion), CollisionKernel.none()).charge(label, mixture.charge(ion));
        for (int b : partners) {
            met.add(mixture.label(b), mixture.mass(b), CollisionKernel.none())
                    .pair(label, mixture.label(b), mixture.kernel(ion, b));
        }
        double[] densities = DoubleStream.concat(
                        DoubleStream.of(1), Arrays.stream(partners).mapToDouble(b -> gas.fractions[b]))
                .toArray();
        return new Swarm(met.build(), densities, order, temperature);
    }

    /**
     * The steady state at a positive E/n: in SI units, in V m², of which a townsend is 1e-21.
     *
     * @throws DriftException if there is none, or this order finds none
     */
    public Drift at(double reducedField) {
        Require.positive("the reduced field", reducedField);
        DriftBalance guess = new DriftBalance(mixture, 0, densities, temperature, reducedField);
        if (guess.runsAway()) {
            throw new DriftException("there is no steady state: " + mixture.label(0)
                    + " runs away, since the drag on fast particles falls below the force of the field");
        }
        try {
            Distribution ions = settle(reducedField, new Frame(guess.velocity(), 0, 0, guess.variance()));
            last = ions;
            Moments own = ions.moments();
            double change = companion
                    .solve(reducedField, ions.frame())
                    .map(other -> Orders.change(logarithms(own), logarithms(other.moments())))
                    .orElse(Double.POSITIVE_INFINITY);
            double estimate = Math.max(change, roughness.at(mixture.temperature(0, own.temperature())));
            return new Drift(
                    reducedField,
                    own.velocity(0),
                    mixture.mass(0) * (3 * own.temperature() + own.velocity(0) * own.velocity(0)) / 2,
                    mixture.temperature(0, own.temperature(0)),
                    mixture.temperature(0, own.temperature(1)),
                    guess.error() < 1 ? againstDavydov(own, guess, estimate) : estimate);
        } catch (OutOfRangeException e) {
            throw new DriftException("no steady state was found, since " + e.getMessage());
        }
    }

    /** For light particles the closed form bounds the error. Where it cannot see one, the orders' estimate stands. */
    private static double againstDavydov(Moments own, DriftBalance form, double estimate) {
        double gap = Math.max(
                Math.abs(own.velocity(0) / form.velocity() - 1),
                Math.max(
                        Math.abs(own.temperature(0) / form.variance() - 1),
                        Math.abs(own.temperature(1) / form.variance() - 1)));
        return gap > form.error() ? gap + form.error() : Math.min(estimate, gap + form.error());
    }

    /** The ions of the last {@link #at drift}, at unit density and moving along the first axis. */
    public Distribution distribution() {
        if (last == null) {
            throw new IllegalStateException("no drift has been found yet");
        }
        return last;
    }

    private static double[] logarithms(Moments own) {
        return DoubleStream.of(own.velocity(0), own.temperature(0), own.temperature(1))
                .map(Math::log)
                .toArray();
    }

    /** The solution that is nearest to the frame that suits it. */
    private Distribution settle(double field, Frame first) {
        Distribution best = null;
        double least = Double.POSITIVE_INFINITY;
        Frame frame = first;
        for (int tried = 0; tried < MAX_FRAMES && least > SETTLED; tried++) {
            Optional<Distribution> ions =
                    equations.solve(field, frame).filter(f -> f.moments().velocity(0) > 0);
            if (ions.isEmpty()) {
                frame = new Frame(frame.vx(), 0, 0, WARMING * frame.temperature());
                continue;
            }
            Frame suited = equations.suited(ions.get());
            double offset = FrameRule.offset(frame, suited);
            if (offset < least) {
                least = offset;
                best = ions.get();
            }
            frame = suited;
        }
        if (best == null || least > 2 * FrameRule.STALE) {
            throw new DriftException("no steady state was found, since no frame holds " + mixture.label(0)
                    + " at this order; it may be close to running away");
        }
        return best;
    }

    /** Frees the operator's memory. */
    @Override
    public void close() {
        equations.close();
        companion.close();
    }
}
