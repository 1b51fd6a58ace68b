package dev.sonine.distribution;

import dev.sonine.dense.Dense;
import dev.sonine.polynomial.HermiteSeries;
import dev.sonine.polynomial.LowMoments;
import dev.sonine.transform.Cube;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * A function of velocity: coefficients in a basis and a frame. Immutable. {@link Start} makes one from other data. Two
 * are equal if their bases, frames and coefficients are, whether or not they are read {@link #around} a Maxwellian. A
 * molecule's values and diagnostics are those of its velocities, whatever its rotation.
 */
public final class Distribution implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private final Basis basis;
    private final Frame frame;
    private final double[] coefficients;
    private final @Nullable Maxwellian equilibrium;

    private Distribution(Basis basis, Frame frame, double[] coefficients, @Nullable Maxwellian equilibrium) {
        this.equilibrium = equilibrium;
        this.basis = basis;
        this.frame = Objects.requireNonNull(frame, "frame");
        this.coefficients = coefficients;
        basis.checkLength("coefficients", coefficients);
        for (int i = 0; i < coefficients.length; i++) {
            if (!Double.isFinite(coefficients[i])) {
                throw new IllegalArgumentException("coefficients[" + i + "] is " + coefficients[i]);
            }
        }
    }

    /** Copies the coefficients, which must be finite. */
    public static Distribution of(Basis basis, Frame frame, double[] coefficients) {
        return new Distribution(basis, frame, coefficients.clone(), null);
    }

    /**
     * The same coefficients, read as a Maxwellian M plus the expansion of {@code c - P M}, where P projects. The
     * moments that the basis holds stay as they are. Values and diagnostics become exact at M, in any frame.
     */
    public Distribution around(Maxwellian maxwellian) {
        return new Distribution(basis, frame, coefficients, Objects.requireNonNull(maxwellian, "maxwellian"));
    }

    /** The Maxwellian that this is read {@link #around}, if any. */
    public Optional<Maxwellian> equilibrium() {
        return Optional.ofNullable(equilibrium);
    }

    /** The coefficients of what is expanded: all of f, or its difference from the Maxwellian. */
    double[] expanded() {
        return equilibrium == null
                ? coefficients
                : MathArrays.ebeSubtract(coefficients, equilibrium.coefficients(basis, frame));
    }

    /** The basis of the coefficients. */
    public Basis basis() {
        return basis;
    }

    /** The frame of the coefficients. */
    public Frame frame() {
        return frame;
    }

    /** The distribution of the velocities alone: layer 0 of a molecule, and all of an atom. */
    public Distribution velocities() {
        return basis.rotation() == 0
                ? this
                : new Distribution(basis.velocities(), frame, Layers.padded(basis, coefficients, 0), equilibrium);
    }

    /** A copy of the coefficients. */
    public double[] coefficients() {
        return coefficients.clone();
    }

    /** Density, velocity, temperature and the other moments up to the fourth. */
    public Moments moments() {
        boolean holdsAll = equilibrium == null || basis.order() >= LowMoments.DEGREE;
        return holdsAll
                ? new Moments(basis, frame, coefficients)
                : in(Basis.of(LowMoments.DEGREE, basis.space()).withLayers(basis.rotation(), 1), frame)
                        .moments();
    }

    /** Entropy and the other measures that need f itself, by quadrature. The density must be positive. */
    public Diagnostics diagnostics() {
        return Diagnostics.of(velocities(), null);
    }

    /**
     * The same, with the distance taken from the Maxwellian of another velocity and temperature, such as a mixture's.
     */
    public Diagnostics diagnostics(Frame equilibrium) {
        return Diagnostics.of(velocities(), Objects.requireNonNull(equilibrium, "equilibrium"));
    }

    /**
     * The same moments in another basis and frame: every moment that both bases hold is kept exactly. What lacks the
     * new basis's symmetry is refused.
     */
    public Distribution in(Basis newBasis, Frame newFrame) {
        if (newBasis.rotation() != 0 && newBasis.rotation() != basis.rotation()) {
            throw new IllegalArgumentException("a distribution of " + basis + " lacks the rotation of " + newBasis
                    + "; give it one through Start.of");
        }
        if (newBasis.symmetry() != Symmetry.NONE) {
            double[] full = in(newBasis.full(), newFrame).coefficients;
            return new Distribution(newBasis, newFrame, newBasis.shortened("the distribution", full), equilibrium);
        }
        double[] resized =
                equilibrium == null ? new double[newBasis.size()] : equilibrium.coefficients(newBasis, frame);
        double[] full = new double[basis.full().size()];
        basis.expand(coefficients, 0, full, 0);
        for (int i = 0; i < resized.length; i++) {
            int held = basis.full().indexOf(newBasis.degree(i, 0), newBasis.degree(i, 1), newBasis.degree(i, 2));
            int layer = newBasis.layerOf(i);
            if (held >= 0
                    && layer <= basis.internalOrder()
                    && held < basis.full().layerSize(layer)) {
                resized[i] = full[basis.full().layerStart(layer) + held];
            }
        }
        if (newFrame.equals(frame)) {
            return new Distribution(newBasis, frame, resized, equilibrium);
        }
        double[][][] maps = new double[3][][];
        double slope = frame.thermalSpeed() / newFrame.thermalSpeed();
        for (int axis = 0; axis < 3; axis++) {
            double offset = (frame.velocity(axis) - newFrame.velocity(axis)) / newFrame.thermalSpeed();
            maps[axis] = Dense.transpose(HermiteSeries.substituted(newBasis.order(), slope, offset));
        }
        Basis velocities = newBasis.velocities();
        double[] moved = Layers.join(
                newBasis,
                layer -> velocities
                        .modes()
                        .fromCube(Cube.map(velocities.modes().toCube(Layers.padded(newBasis, resized, layer)), maps)));
        Layers.rescale(newBasis, moved, frame.temperature() / newFrame.temperature());
        return new Distribution(newBasis, newFrame, moved, equilibrium);
    }

    /** f at one velocity. For many, {@link #valuesOn} is far faster. */
    public double valueAt(double vx, double vy, double vz) {
        return valuesOn(new double[] {vx}, new double[] {vy}, new double[] {vz})[0];
    }

    /** f on the grid of three lists of velocities, with the last index fastest. */
    public double[] valuesOn(double[] vx, double[] vy, double[] vz) {
        if (vx.length == 0 || vy.length == 0 || vz.length == 0) {
            return new double[0];
        }
        double[] values = Cube.map(basis.modes().toCube(expanded()), valueMap(0, vx), valueMap(1, vy), valueMap(2, vz));
        if (equilibrium != null) {
            equilibrium.addValues(vx, vy, vz, values);
        }
        return values;
    }

    private double[][] valueMap(int axis, double[] velocities) {
        double[] points = frame.scaled(axis, velocities);
        double[] gaussians = Arrays.stream(points)
                .map(x -> Math.exp(-x * x) / frame.thermalSpeed())
                .toArray();
        return Dense.transpose(Cube.hermiteMap(basis.order(), points, gaussians));
    }

    /** By total degree, the norm of its coefficients. A resolved distribution's spectrum falls quickly. */
    public double[] spectrum() {
        double[] norms = new double[basis.maxDegree() + 1];
        for (int i = 0; i < coefficients.length; i++) {
            norms[basis.degree(i)] += coefficients[i] * coefficients[i];
        }
        Arrays.setAll(norms, degree -> Math.sqrt(norms[degree]));
        return norms;
    }

    /** The norm of the coefficients from degree N - 1 up, over the norm of all: small when f is resolved. */
    public double tail() {
        double top = 0;
        double all = 0;
        for (int i = 0; i < coefficients.length; i++) {
            double square = coefficients[i] * coefficients[i];
            all += square;
            top += basis.degree(i) >= basis.order() - 1 ? square : 0;
        }
        return all == 0 ? 0 : Math.sqrt(top / all);
    }

    /** The coefficient of a Hermite mode, which is zero outside the basis. */
    public double coefficient(int i, int j, int k) {
        return basis.coefficient(coefficients, 0, i, j, k);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Distribution f
                && basis.equals(f.basis)
                && frame.equals(f.frame)
                && Arrays.equals(coefficients, f.coefficients);
    }

    @Override
    public int hashCode() {
        return Objects.hash(basis, frame, Arrays.hashCode(coefficients));
    }

    @Override
    public String toString() {
        return "Distribution[" + basis + ", " + frame + "]";
    }
}
