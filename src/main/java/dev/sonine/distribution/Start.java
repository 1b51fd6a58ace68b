package dev.sonine.distribution;

import dev.sonine.dense.Require;
import dev.sonine.distribution.Part.Outline;
import dev.sonine.polynomial.SpeedMoments;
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

    /** No molecules at all: a species that is absent from a mixture. */
    public static Start empty() {
        return new Start(List.of());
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
        return bkw(time, 1);
    }

    /** The same shape at another temperature. */
    public static Start bkw(double time, double temperature) {
        if (!(time >= EARLIEST_BKW_TIME)) {
            throw new IllegalArgumentException(
                    "the BKW solution is a distribution only from time 5.4978 on, not at " + time);
        }
        double core = -StrictMath.expm1(-time / 6);
        double[] cores = {core * temperature, core * temperature, core * temperature};
        return new Start(List.of(new MaxwellianPart(1, new double[3], cores, (1 - core) * temperature)));
    }

    /**
     * Weighted particles. They are never stored, but read twice now, once for each projection, and once for the frame
     * of a sum.
     */
    public static Start particles(Particles particles) {
        return new Start(List.of(new ParticlePart(particles)));
    }

    /** The same for molecules with rotational energies, which are read once more for each layer. */
    public static Start rotatingParticles(RotatingParticles particles) {
        return new Start(List.of(RotatingPart.of(particles)));
    }

    /**
     * Values of f at the centres of a grid's cells, with the last index fastest. The spacing may vary. The nodes of a
     * Gauss rule are no such centres, and would get some percent too much density: give them their weights.
     */
    public static Start grid(double[] vx, double[] vy, double[] vz, double[] values) {
        return new Start(List.of(GridPart.ofCells(new double[][] {vx, vy, vz}, values)));
    }

    /**
     * The same with the nodes and the weights of each of the three axes. The weights are those of a plain integral, so
     * those of a Gauss–Hermite rule must be divided by its Gaussian.
     */
    public static Start grid(double[][] nodes, double[][] weights, double[] values) {
        return new Start(List.of(new GridPart(nodes, weights, values)));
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
        return new Start(List.of(GridPart.ofCells(axes, values)));
    }

    /** A distribution that is expanded already, to add to others. */
    public static Start of(Distribution f) {
        return new Start(List.of(new ExpansionPart(f)));
    }

    /** The same shape with another density. */
    public Start withDensity(double density) {
        Require.positive("density", density);
        double factor = density
                / parts.stream().mapToDouble(part -> part.outline().density()).sum();
        return new Start(
                parts.stream().<Part>map(part -> new ScaledPart(part, factor)).toList());
    }

    /**
     * The same velocities, for molecules whose rotation has this temperature, as {@code kT/m}. Without it each term of
     * a sum rotates at its own mean temperature.
     */
    public Start withRotationalTemperature(double temperature) {
        return new Start(parts.stream()
                .map(part -> RotatingPart.thermal(part, temperature))
                .toList());
    }

    /** The sum of two starts. */
    public Start plus(Start other) {
        return new Start(Stream.concat(parts.stream(), other.parts.stream()).toList());
    }

    /** The starts that this is the sum of. */
    public List<Start> terms() {
        return parts.stream().map(part -> new Start(List.of(part))).toList();
    }

    /** The temperature of the hottest part, however little of it there is; estimated for particles and grids. */
    public double hottestTemperature() {
        return parts.stream()
                .mapToDouble(part -> part.outline().hottest())
                .max()
                .orElse(0);
    }

    /**
     * How hot the start looks to a basis of an order N: the largest {@code ⟨c^2k⟩ / ((2k + 1) ⟨c^(2k-2)⟩)} for k up to
     * N/2, with c measured from a velocity. A weak, fast beam counts as hot. The expansion diverges in a frame that is
     * not above half of this.
     */
    public double tailTemperature(int order, double[] velocity) {
        Basis.checkOrder(order);
        MaxwellianPart.checkVelocity(velocity);
        if (parts.isEmpty()) {
            return 0;
        }
        SpeedMoments moments = SpeedMoments.sum(
                parts.stream().map(part -> part.speedMoments(velocity)).toList());
        return IntStream.rangeClosed(1, order / 2)
                .mapToDouble(k -> moments.ratio(k) / (2 * k + 1))
                .max()
                .orElseThrow();
    }

    /**
     * The temperature that the frame of molecules with so many degrees of rotation must have for their sake: 0.55 of
     * that of the rotation, in which a hot minority counts for more than its share.
     */
    public double leastFrameTemperature(int rotation) {
        return FrameTemperature.forTail(IntStream.rangeClosed(1, RotatingPart.HIGHEST_MOMENT)
                .mapToDouble(k -> rotationalMoment(rotation, k) / rotationalMoment(rotation, k - 1))
                .filter(Double::isFinite)
                .max()
                .orElse(0));
    }

    private double rotationalMoment(int rotation, int k) {
        return parts.stream()
                .mapToDouble(part -> part.rotationalMoment(rotation, k))
                .sum();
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
        return commonFrame(order, List.of(this), new double[] {1});
    }

    /**
     * The same for species that must share a velocity and a temperature: the mass-averaged velocity, and the whole
     * gas's temperature or 0.55 of the hottest tail. It is given as the frame of the first species.
     */
    public static Frame commonFrame(int order, List<Start> species, double[] masses) {
        if (masses.length != species.size() || !Arrays.stream(masses).allMatch(m -> m > 0 && Double.isFinite(m))) {
            throw new IllegalArgumentException(
                    species.size() + " starts need as many finite, positive masses, not " + Arrays.toString(masses));
        }
        record Term(Outline part, double mass) {}
        List<Term> terms = IntStream.range(0, masses.length)
                .boxed()
                .flatMap(a ->
                        species.get(a).parts.stream().map(part -> new Term(part.outline(), masses[a] / masses[0])))
                .toList();
        ToDoubleFunction<Term> inertia = term -> term.mass * term.part.density();
        double vx = mean(terms, inertia, term -> term.part.vx());
        double vy = mean(terms, inertia, term -> term.part.vy());
        double vz = mean(terms, inertia, term -> term.part.vz());
        double temperature = mean(
                terms,
                term -> term.part.density(),
                term -> term.mass * (term.part.temperature() + term.part.squaredDistanceTo(vx, vy, vz) / 3));
        if (!(temperature > 0)) {
            throw new IllegalArgumentException("a start needs a positive temperature, not " + temperature);
        }
        for (int a = 0; a < masses.length; a++) {
            double tail = masses[a] / masses[0] * species.get(a).tailTemperature(order, new double[] {vx, vy, vz});
            temperature = Math.max(temperature, FrameTemperature.forTail(tail));
        }
        return new Frame(vx, vy, vz, temperature);
    }

    private static <T> double mean(List<T> terms, ToDoubleFunction<T> weight, ToDoubleFunction<T> quantity) {
        double total = terms.stream().mapToDouble(weight).sum();
        return terms.stream()
                .mapToDouble(term -> weight.applyAsDouble(term) / total * quantity.applyAsDouble(term))
                .sum();
    }

    /** The expansion in the {@link #frame() frame that suits it}. {@link Distribution#tail} tells how good it is. */
    public Distribution project(Basis basis) {
        Frame frame = frame();
        double least = basis.rotation() == 0 ? 0 : leastFrameTemperature(basis.rotation());
        return project(basis, new Frame(frame.vx(), frame.vy(), frame.vz(), Math.max(least, frame.temperature())));
    }

    /** The expansion in a frame of the caller's choice. The start must have the basis's symmetry, if any. */
    public Distribution project(Basis basis, Frame frame) {
        double[] sum = new double[basis.full().size()];
        for (Part part : parts) {
            if (part.rotates() && basis.rotation() == 0) {
                throw new IllegalArgumentException(
                        "the start has a rotational temperature or energy, which an atom cannot have");
            }
            double[] coefficients =
                    basis.rotation() == 0 ? part.coefficients(basis.full(), frame) : part.layers(basis.full(), frame);
            Arrays.setAll(sum, i -> sum[i] + coefficients[i]);
        }
        return Distribution.of(basis, frame, basis.shortened("the start", sum));
    }
}
