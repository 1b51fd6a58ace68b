package dev.sonine.distribution;

import dev.sonine.distribution.Part.Outline;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A distribution before it is expanded: Maxwellians, particles, grid values, a function, or a sum of these. It knows
 * which frame suits it, and projecting it keeps its mass, momentum and energy. Immutable.
 */
public final class Start {
    /** {@code 6 ln(5/2)}: before this time the BKW solution is negative at the origin. */
    public static final double EARLIEST_BKW_TIME = 6 * StrictMath.log(2.5);

    /** The expansion converges for parts cooler than twice the frame; this leaves a margin. */
    private static final double SHARE_OF_TAIL = 0.55;

    private static final int SAMPLES = 129;
    private static final double SAMPLE_SPACING = 0.2;

    /** A function of velocity. */
    @FunctionalInterface
    public interface VelocityFunction {
        /** The value at one velocity. */
        double at(double vx, double vy, double vz);
    }

    private final List<Part> parts;

    private Start(List<Part> parts) {
        this.parts = parts;
    }

    /** A Maxwellian. */
    public static Start maxwellian(double density, double[] velocity, double temperature) {
        return maxwellian(density, velocity, new double[] {temperature, temperature, temperature});
    }

    /** A Maxwellian with a temperature for each axis. */
    public static Start maxwellian(double density, double[] velocity, double[] temperatures) {
        return new Start(List.of(new MaxwellianPart(density, velocity, temperatures, 0)));
    }

    /** The Bobylev–Krook–Wu solution for Maxwell molecules, of unit density and temperature, at one time. */
    public static Start bkw(double time) {
        if (!(time >= EARLIEST_BKW_TIME)) {
            throw new IllegalArgumentException(
                    "the BKW solution is a distribution only from time 5.4978 on, not at " + time);
        }
        double core = -StrictMath.expm1(-time / 6);
        return new Start(List.of(new MaxwellianPart(1, new double[3], new double[] {core, core, core}, 1 - core)));
    }

    /**
     * Weighted particles. They are never stored, but read twice now, once for each projection, and once for the frame
     * of a sum.
     */
    public static Start particles(Particles particles) {
        return new Start(List.of(new ParticlePart(particles)));
    }

    /** Values of f at the centres of a grid's cells, with the last index fastest. The spacing may vary. */
    public static Start grid(double[] vx, double[] vy, double[] vz, double[] values) {
        return new Start(List.of(new GridPart(new double[][] {vx.clone(), vy.clone(), vz.clone()}, values.clone())));
    }

    /**
     * Any function, sampled around a rough guess of its mean velocity and temperature: every 0.2 standard deviations,
     * out to 12.8. That resolves Maxwellians from a twentieth of the guess's temperature to three times it.
     */
    public static Start function(VelocityFunction f, Frame guess) {
        double[][] axes = new double[3][SAMPLES];
        double step = SAMPLE_SPACING * Math.sqrt(guess.temperature());
        for (int axis = 0; axis < 3; axis++) {
            double centre = guess.velocity(axis);
            Arrays.setAll(axes[axis], i -> centre + (i - (SAMPLES - 1) / 2.0) * step);
        }
        double[] values = new double[SAMPLES * SAMPLES * SAMPLES];
        Arrays.setAll(
                values,
                at -> f.at(axes[0][at / (SAMPLES * SAMPLES)], axes[1][at / SAMPLES % SAMPLES], axes[2][at % SAMPLES]));
        return new Start(List.of(new GridPart(axes, values)));
    }

    /** A distribution that is expanded already, to add to others. */
    public static Start of(Distribution f) {
        return new Start(List.of(new ExpansionPart(f)));
    }

    /** The same shape with another density. */
    public Start withDensity(double density) {
        if (!(density > 0) || !Double.isFinite(density)) {
            throw new IllegalArgumentException("density must be finite and positive, not " + density);
        }
        double factor = density
                / parts.stream().mapToDouble(part -> part.outline().density()).sum();
        return new Start(
                parts.stream().<Part>map(part -> new ScaledPart(part, factor)).toList());
    }

    /** The sum of two starts. */
    public Start plus(Start other) {
        return new Start(Stream.concat(parts.stream(), other.parts.stream()).toList());
    }

    /** The temperature of the hottest part, however little of it there is; estimated for particles and grids. */
    public double hottestTemperature() {
        return parts.stream()
                .mapToDouble(part -> part.outline().hottest())
                .max()
                .orElseThrow();
    }

    /**
     * How hot the start looks to a basis of an order N: the largest {@code ⟨c^2k⟩ / ((2k + 1) ⟨c^(2k-2)⟩)} for k up to
     * N/2, with c measured from a velocity. A weak, fast beam counts as hot. The expansion diverges in a frame that is
     * not above half of this.
     */
    public double tailTemperature(int order, double[] velocity) {
        Basis.checkOrder(order);
        MaxwellianPart.checkVelocity(velocity);
        SpeedMoments moments = SpeedMoments.sum(
                parts.stream().map(part -> part.speedMoments(velocity)).toList());
        return IntStream.rangeClosed(1, order / 2)
                .mapToDouble(k -> moments.ratio(k) / (2 * k + 1))
                .max()
                .orElseThrow();
    }

    /** A frame that holds this start at every order: {@link #frame(int)} of the highest. */
    public Frame frame() {
        return frame(Basis.MAX_ORDER);
    }

    /**
     * The frame that suits this start at one order: its mean velocity, and its temperature or 0.55 of its
     * {@link #tailTemperature}, if that is more. Pass it to {@link #project(Basis, Frame)}.
     */
    public Frame frame(int order) {
        double vx = mean(Outline::vx);
        double vy = mean(Outline::vy);
        double vz = mean(Outline::vz);
        double temperature = mean(part -> part.temperature() + part.squaredDistanceTo(vx, vy, vz) / 3);
        if (!(temperature > 0)) {
            throw new IllegalArgumentException("a start needs a positive temperature, not " + temperature);
        }
        double tail = tailTemperature(order, new double[] {vx, vy, vz});
        return new Frame(vx, vy, vz, Math.max(temperature, SHARE_OF_TAIL * tail));
    }

    private double mean(ToDoubleFunction<Outline> quantity) {
        List<Outline> outlines = parts.stream().map(Part::outline).toList();
        double density = outlines.stream().mapToDouble(Outline::density).sum();
        return outlines.stream()
                .mapToDouble(part -> part.density() / density * quantity.applyAsDouble(part))
                .sum();
    }

    /** The expansion in the {@link #frame() frame that suits it}. {@link Distribution#tail} tells how good it is. */
    public Distribution project(Basis basis) {
        return project(basis, frame());
    }

    /** The expansion in a frame of the caller's choice. */
    public Distribution project(Basis basis, Frame frame) {
        double[] sum = new double[basis.size()];
        for (Part part : parts) {
            double[] coefficients = part.coefficients(basis, frame);
            Arrays.setAll(sum, i -> sum[i] + coefficients[i]);
        }
        return Distribution.of(basis, frame, sum);
    }
}
