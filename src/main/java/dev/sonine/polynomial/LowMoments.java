package dev.sonine.polynomial;

/**
 * The moments up to the fourth of a Hermite expansion, in the velocity {@code u = (v - V_frame)/√T_frame} measured from
 * an origin that can be moved. They are linear in the coefficients. An instance is scratch, and allocates nothing.
 */
public final class LowMoments {
    /** The highest degree that enters. */
    public static final int DEGREE = 4;

    private static final double ROOT_2 = Math.sqrt(2);
    private static final double ROOT_6 = Math.sqrt(6);

    /** Gives the Hermite coefficients of the state at an offset, and zero for those that it lacks. */
    @FunctionalInterface
    public interface Modes {
        double coefficient(double[] state, int offset, int i, int j, int k);
    }

    private final Modes modes;
    private final double[] first = new double[3];
    private final double[][] second = new double[3][3];
    private final double[] third = new double[3];
    private double density;
    private double fourth;

    public LowMoments(Modes modes) {
        this.modes = modes;
    }

    /** Takes a state's moments about its frame's velocity. */
    public LowMoments read(double[] c, int offset) {
        density = mean(c, offset, 0, 0, 0, 0);
        fourth = -15 * density;
        for (int i = 0; i < 3; i++) {
            int next = (i + 1) % 3;
            first[i] = mean(c, offset, i, 1, 0, 0);
            second[i][i] = density + ROOT_2 * mean(c, offset, i, 2, 0, 0);
            second[i][next] = mean(c, offset, i, 1, 1, 0);
            second[next][i] = second[i][next];
            third[i] = 5 * first[i]
                    + ROOT_6 * mean(c, offset, i, 3, 0, 0)
                    + ROOT_2 * (mean(c, offset, i, 1, 2, 0) + mean(c, offset, i, 1, 0, 2));
            fourth += 10 * second[i][i] + 2 * ROOT_6 * mean(c, offset, i, 4, 0, 0) + 4 * mean(c, offset, i, 2, 2, 0);
        }
        return this;
    }

    /** The integral of f times the orthonormal polynomial of these degrees along an axis and the two that follow it. */
    private double mean(double[] c, int offset, int axis, int along, int next, int last) {
        return HermiteConstants.PI_TO_THREE_QUARTERS
                * switch (axis) {
                    case 0 -> modes.coefficient(c, offset, along, next, last);
                    case 1 -> modes.coefficient(c, offset, last, along, next);
                    default -> modes.coefficient(c, offset, next, last, along);
                };
    }

    /** Moves the origin to the mean velocity, which needs a density. */
    public LowMoments centre() {
        return shift(-first[0] / density, -first[1] / density, -first[2] / density);
    }

    /** Adds a vector d to u. */
    public LowMoments shift(double dx, double dy, double dz) {
        double square = dx * dx + dy * dy + dz * dz;
        double drift = dx * first[0] + dy * first[1] + dz * first[2];
        double energy = trace() + 2 * drift + density * square;
        fourth += square * (2 * trace() + 4 * drift + density * square);
        for (int i = 0; i < 3; i++) {
            double d = i == 0 ? dx : i == 1 ? dy : dz;
            double work = dx * second[i][0] + dy * second[i][1] + dz * second[i][2];
            fourth += 4 * d * (third[i] + work);
            third[i] += 2 * work + square * first[i] + d * energy;
        }
        for (int i = 0; i < 3; i++) {
            double d = i == 0 ? dx : i == 1 ? dy : dz;
            for (int j = 0; j <= i; j++) {
                double other = j == 0 ? dx : j == 1 ? dy : dz;
                second[i][j] += d * first[j] + other * (first[i] + density * d);
                second[j][i] = second[i][j];
            }
        }
        first[0] += density * dx;
        first[1] += density * dy;
        first[2] += density * dz;
        return this;
    }

    /** {@code ∫ f}. */
    public double density() {
        return density;
    }

    /** {@code ∫ u_i f}. */
    public double first(int i) {
        return first[i];
    }

    /** {@code ∫ u_i u_j f}. */
    public double second(int i, int j) {
        return second[i][j];
    }

    /** {@code ∫ |u|² f}. */
    public double trace() {
        return second[0][0] + second[1][1] + second[2][2];
    }

    /** {@code ∫ u_i |u|² f}. */
    public double third(int i) {
        return third[i];
    }

    /** {@code ∫ |u|⁴ f}. */
    public double fourth() {
        return fourth;
    }
}
