package dev.sonine.report;

import dev.sonine.dense.Dense;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.polynomial.OrthonormalFamily;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.MathArrays;

/**
 * f on the planes and lines of a picture. Unlike {@link Distribution#valuesOn}, it prepares the coefficients once for
 * all of them, and sums first over the velocity that is fixed, which leaves two small products of matrices.
 */
final class Sampler {
    /** A product takes so many rows at once: a run is over before the JIT would unroll its loops. */
    private static final int ROWS = 4;

    private final Frame frame;
    private final List<Maxwellian> exact;

    /** Along each axis: the Hermite functions, and last the Gaussians of the Maxwellians that f is read around. */
    private final int factors;

    /** f is a sum of terms, each a weight times one factor along each axis. */
    private final double[] weights;

    private final int[][] factorOf;
    private int terms;

    /** @param exact the parts of f to draw exactly, in place of their series */
    Sampler(Distribution f, List<Maxwellian> exact) {
        Basis basis = f.basis();
        Basis modes = basis.velocities().full();
        this.exact = exact;
        frame = f.frame();
        factors = ROWS * Math.ceilDiv(basis.order() + 1 + exact.size(), ROWS);
        weights = new double[modes.size() + exact.size()];
        factorOf = new int[3][weights.length];
        double[] coefficients = f.coefficients();
        double[] subtracted = new double[modes.size()];
        for (Maxwellian part : exact) {
            subtracted = MathArrays.ebeAdd(subtracted, part.coefficients(modes, frame));
        }
        for (int mode = 0; mode < modes.size(); mode++) {
            int i = modes.degree(mode, 0);
            int j = modes.degree(mode, 1);
            int k = modes.degree(mode, 2);
            addTerm(basis.coefficient(coefficients, 0, i, j, k) - subtracted[mode], i, j, k);
        }
        for (int part = 0; part < exact.size(); part++) {
            int factor = factors - 1 - part;
            addTerm(exact.get(part).density(), factor, factor, factor);
        }
    }

    private void addTerm(double weight, int i, int j, int k) {
        if (weight != 0) {
            factorOf[0][terms] = i;
            factorOf[1][terms] = j;
            factorOf[2][terms] = k;
            weights[terms++] = weight;
        }
    }

    /** On the grid of three lists of velocities, with the last index fastest. */
    double[] onGrid(double[][] axes) {
        int normal = axes[2].length == 1 ? 2 : axes[1].length == 1 ? 1 : 0;
        int slow = slowAxis(normal);
        int fast = fastAxis(normal);
        double[][] rows = new double[axes[slow].length][];
        Arrays.setAll(rows, row -> factorsAt(slow, axes[slow][row]));
        double[][] columns = new double[factors][axes[fast].length];
        for (int point = 0; point < axes[fast].length; point++) {
            double[] column = factorsAt(fast, axes[fast][point]);
            for (int factor = 0; factor < factors; factor++) {
                columns[factor][point] = column[factor];
            }
        }
        double[] values = new double[axes[0].length * axes[1].length * axes[2].length];
        int filled = 0;
        for (double velocity : axes[normal]) {
            double[][] plane = inPlane(normal, velocity);
            for (double[] row : rows) {
                double[] line = product(product(row, plane), columns);
                System.arraycopy(line, 0, values, filled, line.length);
                filled += line.length;
            }
        }
        return values;
    }

    /** Fills in a cut's values. */
    void fill(Cut cut) {
        int normal = cut.from()[2] == cut.to()[2] ? 2 : cut.from()[1] == cut.to()[1] ? 1 : 0;
        double[][] plane = inPlane(normal, cut.from()[normal]);
        for (int point = 0; point < cut.values().length; point++) {
            double[] velocity = cut.velocity(point);
            if (velocity[normal] != cut.from()[normal]) {
                plane = inPlane(normal, velocity[normal]);
            }
            double[] line = product(factorsAt(slowAxis(normal), velocity[slowAxis(normal)]), plane);
            double[] last = factorsAt(fastAxis(normal), velocity[fastAxis(normal)]);
            cut.values()[point] = Dense.dot(line, last);
        }
    }

    private static int slowAxis(int normal) {
        return normal == 0 ? 1 : 0;
    }

    private static int fastAxis(int normal) {
        return normal == 2 ? 1 : 2;
    }

    /** The weights of the other two axes' factors, where one velocity is fixed. */
    private double[][] inPlane(int normal, double velocity) {
        double[] fixed = factorsAt(normal, velocity);
        int[] slow = factorOf[slowAxis(normal)];
        int[] fast = factorOf[fastAxis(normal)];
        double[][] plane = new double[factors][factors];
        for (int term = 0; term < terms; term++) {
            plane[slow[term]][fast[term]] += weights[term] * fixed[factorOf[normal][term]];
        }
        return plane;
    }

    private double[] factorsAt(int axis, double velocity) {
        double[] values = new double[factors];
        double x = (velocity - frame.velocity(axis)) / frame.thermalSpeed();
        double gaussian = Math.exp(-x * x) / frame.thermalSpeed();
        // Far out, the polynomials overflow where their Gaussian has long been zero.
        if (gaussian != 0) {
            OrthonormalFamily.hermite().values(x, values);
            for (int degree = 0; degree < factors; degree++) {
                values[degree] *= gaussian;
            }
        }
        for (int part = 0; part < exact.size(); part++) {
            Frame own = exact.get(part).frame();
            double y = (velocity - own.velocity(axis)) / own.thermalSpeed();
            values[factors - 1 - part] = Math.exp(-y * y) / (Math.sqrt(Math.PI) * own.thermalSpeed());
        }
        return values;
    }

    private static double[] product(double[] vector, double[][] matrix) {
        double[] product = new double[matrix[0].length];
        for (int i = 0; i < vector.length; i += ROWS) {
            Dense.addFourRows(vector, i, matrix, i, product);
        }
        return product;
    }
}
