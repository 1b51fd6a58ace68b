package dev.sonine.gas;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A uniform electric field and a uniform velocity gradient, in a mixture's units. Immutable.
 *
 * <p>Under a gradient, velocities are those relative to the flow. Such a flow coasts, so its gradient is {@code A(t) =
 * (1 + t A₀)⁻¹ A₀}, which is constant only for simple shear.
 */
public final class Drive {
    /** No field and no gradient. */
    public static final Drive NONE = new Drive(new double[3], new double[9], 0);

    /** A gas that is compressed to this share of its volume counts as singular. */
    private static final double VANISHED = 1e-12;

    private final double[] field;
    private final double[] gradient;
    private final double start;

    /** The square of A₀, and the coefficients of t, t² and t³ in {@code det(1 + t A₀)}. */
    private final double[] square = new double[9];

    private final double linear;
    private final double quadratic;
    private final double cubic;

    private Drive(double[] field, double[] a, double start) {
        if (!DoubleStream.concat(Arrays.stream(field), Arrays.stream(a)).allMatch(Double::isFinite)
                || !Double.isFinite(start)) {
            throw new IllegalArgumentException("a drive's field, gradient and start must be finite");
        }
        this.field = field;
        this.start = start;
        gradient = a;
        Arrays.setAll(
                square,
                at -> IntStream.range(0, 3)
                        .mapToDouble(k -> a[at - at % 3 + k] * a[3 * k + at % 3])
                        .sum());
        linear = a[0] + a[4] + a[8];
        quadratic = (linear * linear - square[0] - square[4] - square[8]) / 2;
        cubic = a[0] * (a[4] * a[8] - a[5] * a[7])
                - a[1] * (a[3] * a[8] - a[5] * a[6])
                + a[2] * (a[3] * a[7] - a[4] * a[6]);
    }

    /** With an electric field: in SI units, in V/m. */
    public Drive withField(double x, double y, double z) {
        return new Drive(new double[] {x, y, z}, gradient, start);
    }

    /** With the gradient A₀, whose row i and column j is {@code ∂u_i/∂x_j}. */
    public Drive withGradient(double[][] rows) {
        if (rows.length != 3 || Arrays.stream(rows).anyMatch(row -> row.length != 3)) {
            throw new IllegalArgumentException("a velocity gradient has three rows of three numbers");
        }
        return new Drive(
                field, Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray(), start);
    }

    /** With the time at which the gradient is A₀, which is otherwise 0. */
    public Drive startingAt(double time) {
        return new Drive(field, gradient, time);
    }

    /** The field along axis 0, 1 or 2. */
    public double field(int axis) {
        return field[axis];
    }

    /** The time at which the gradient is A₀. */
    public double start() {
        return start;
    }

    /** An entry of A₀. */
    public double gradient(int i, int j) {
        return gradient[3 * i + Objects.checkIndex(j, 3)];
    }

    /** An entry of the gradient at a time. */
    public double gradient(int i, int j, double time) {
        double t = time - start;
        double first = gradient(i, j);
        return (first + t * (linear * first - square[3 * i + j]) + (i == j ? t * t * cubic : 0)) / volume(time);
    }

    /** The volume of a parcel of gas at a time, over that at the start. */
    public double volume(double time) {
        double t = time - start;
        return 1 + t * (linear + t * (quadratic + t * cubic));
    }

    /** Whether the field is not zero. */
    public boolean hasField() {
        return Arrays.stream(field).anyMatch(entry -> entry != 0);
    }

    /** Whether the gradient is not zero. */
    public boolean hasGradient() {
        return Arrays.stream(gradient).anyMatch(entry -> entry != 0);
    }

    /** Whether there is a field or a gradient. */
    public boolean acts() {
        return hasField() || hasGradient();
    }

    /** Refuses a time by which a compression has left the gas no volume. */
    public void checkUntil(double end) {
        if (linear >= 0 && quadratic >= 0 && cubic >= 0) {
            return;
        }
        // The volume may only touch zero, so its extremes are tried as well as the end.
        double root = Math.sqrt(quadratic * quadratic - 3 * linear * cubic);
        double late = DoubleStream.of(
                        start - linear / (quadratic + root),
                        start - linear / (quadratic - root),
                        start - 2 * quadratic / (3 * cubic),
                        end)
                .filter(time -> time > start && time <= end && volume(time) <= VANISHED)
                .min()
                .orElse(Double.NaN);
        if (!Double.isNaN(late)) {
            double early = start;
            for (double middle = (early + late) / 2; middle > early && middle < late; middle = (early + late) / 2) {
                if (volume(middle) > VANISHED) {
                    early = middle;
                } else {
                    late = middle;
                }
            }
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "the compression turns singular at t = %.4g, where the gas has no volume left; end before then",
                    late));
        }
    }
}
