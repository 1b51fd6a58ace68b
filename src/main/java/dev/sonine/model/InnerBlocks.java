package dev.sonine.model;

import dev.sonine.distribution.Basis;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.polynomial.SphericalFunctions;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.RadialProduct;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The matrices {@code K_l[p,n] = ∫ s^(l+1/2) exp(-s) L_p(s) L_n(s) d_l(g) ds} of one kernel, with {@code g² = 2θs}.
 * They are all that the exact operator knows of a collision. θ is the frame's variance of the relative velocity:
 * {@code kT/μ} for the reduced mass μ, and so twice the frame's temperature for one gas. Any number of threads may
 * share an instance.
 */
public final class InnerBlocks {
    private final CollisionKernel kernel;
    private final int order;

    /** A power law needs only its blocks at unit variance, and any other kernel only the table. */
    private final Matrix[] atUnitVariance;

    private final @Nullable BlockTable table;

    /** With {@code oddL} false the odd blocks are zero, as they may be for two particles of one gas. */
    public InnerBlocks(CollisionKernel kernel, int order, boolean oddL) {
        this.kernel = kernel;
        this.order = order;
        atUnitVariance = kernel.isPowerLaw() ? at(kernel, order, oddL, 1) : new Matrix[0];
        table = kernel.isPowerLaw() ? null : new BlockTable(kernel, order, degrees(order, oddL));
    }

    /** The blocks at a single variance, with no table over the kernel's range. */
    public static Matrix[] at(CollisionKernel kernel, int order, boolean oddL, double variance) {
        kernel.checkVariance(variance);
        Matrix[] blocks = zeros(order);
        int[] degrees = degrees(order, oddL);
        if (kernel.isPowerLaw()) {
            for (int l : degrees) {
                Matrix radial = RadialProduct.matrix(kernel.beta(), l, blocks[l].rows(), blocks[l].columns());
                double factor = kernel.angularEigenvalue(l) * StrictMath.pow(variance, kernel.beta() / 2);
                blocks[l] = Matrix.of(radial.rows(), radial.columns(), (p, n) -> factor * radial.get(p, n));
            }
            return blocks;
        }
        SpeedQuadrature rule = new SpeedQuadrature(kernel, order, degrees, variance, variance);
        for (int l : degrees) {
            for (int i = 0; i < rule.speeds.length; i++) {
                double speed = rule.speeds[i];
                double[] radial = radial(l, blocks[l].columns(), speed * speed / (2 * variance));
                addProduct(blocks[l], rule.weights[l][i] * speed / variance, radial);
            }
        }
        return blocks;
    }

    /**
     * The blocks for the rates of a species whose frame has another temperature than its partner's.
     *
     * @param reach the λ of {@link Recoil}
     */
    static Matrix[] inOwnFrames(CollisionKernel kernel, int order, double variance, double reach) {
        kernel.checkVariance(variance);
        if (kernel.isCoulomb()) {
            return LandauBlocks.inOwnFrames(kernel, order, variance, reach);
        }
        Matrix[] blocks = zeros(order);
        Recoil recoil = new Recoil(order, reach);
        double[] eigenvalues = new double[order + 1];
        if (kernel.isPowerLaw()) {
            double rate = StrictMath.pow(variance, kernel.beta() / 2);
            Arrays.setAll(eigenvalues, j -> rate * kernel.angularEigenvalue(j));
            for (int l = 0; l <= order; l++) {
                Matrix radial = RadialProduct.matrix(kernel.beta(), l, blocks[l].rows(), blocks[l].columns());
                for (int p = 0; p < radial.rows(); p++) {
                    for (int q = 0; q <= p; q++) {
                        int row = q;
                        addRow(blocks[l], p, recoil.mean(l, p, q, eigenvalues), n -> radial.get(row, n));
                    }
                }
            }
            return blocks;
        }
        SpeedQuadrature rule = new SpeedQuadrature(kernel, order, degrees(order, true), variance, variance);
        for (int i = 0; i < rule.speeds.length; i++) {
            double speed = rule.speeds[i];
            for (int j = 1; j <= order; j++) {
                eigenvalues[j] = rule.weights[j][i] * speed / variance;
            }
            for (int l = 0; l <= order; l++) {
                double[] radial = radial(l, blocks[l].columns(), speed * speed / (2 * variance));
                for (int p = 0; p < blocks[l].rows(); p++) {
                    double test = 0;
                    for (int q = 0; q <= p; q++) {
                        test += recoil.mean(l, p, q, eigenvalues) * radial[q];
                    }
                    addRow(blocks[l], p, test, n -> radial[n]);
                }
            }
        }
        return blocks;
    }

    private static void addRow(Matrix block, int p, double weight, IntToDoubleFunction row) {
        for (int n = 0; n < block.columns(); n++) {
            block.set(p, n, block.get(p, n) + weight * row.applyAsDouble(n));
        }
    }

    private static int[] degrees(int order, boolean oddL) {
        return IntStream.rangeClosed(1, order).filter(l -> oddL || l % 2 == 0).toArray();
    }

    /** {@code sqrt(s^(l+1/2) exp(-s)) L_n(s)} by n. */
    static double[] radial(int l, int count, double s) {
        double[] values = SphericalFunctions.radial(l, count, s);
        double envelope = Math.sqrt(Math.sqrt(s) * StrictMath.exp(-s) / 2);
        for (int n = 0; n < count; n++) {
            values[n] *= envelope;
        }
        return values;
    }

    static void addProduct(Matrix block, double weight, double[] radial) {
        for (int n = 0; n < block.columns(); n++) {
            double factor = weight * radial[n];
            for (int p = 0; p < block.rows(); p++) {
                block.set(p, n, block.get(p, n) + factor * radial[p]);
            }
        }
    }

    /** An upper bound on the heap that an instance takes. */
    static long tableBytes(CollisionKernel kernel, int order) {
        return kernel.isPowerLaw()
                ? (long) Double.BYTES * (order + 1) * (order / 2 + 1) * (order + 1)
                : BlockTable.bytes(kernel, order);
    }

    /**
     * An upper bound on the norm of K up to a degree. It bounds the linearised operator at unit density too, whose
     * quadratic form is half that of K on {@code h(v) + h(w)}.
     */
    static double norm(CollisionKernel kernel, int degree, boolean oddL) {
        double norm = 0;
        for (int l = oddL ? 1 : 2; l <= Math.min(degree, 2 * Basis.MAX_ORDER); l += oddL ? 1 : 2) {
            int size = (degree - l) / 2 + 1;
            norm = Math.max(
                    norm,
                    -kernel.angularEigenvalue(l)
                            * RadialProduct.norm(RadialProduct.matrix(kernel.beta(), l, size, size)));
        }
        return norm;
    }

    /** Zero blocks by l up to the order N, with the rows {@code 2p + l <= N} and the columns {@code 2n + l <= 2N}. */
    public static Matrix[] zeros(int order) {
        Matrix[] blocks = new Matrix[order + 1];
        Arrays.setAll(blocks, l -> new Matrix((order - l) / 2 + 1, (2 * order - l) / 2 + 1));
        return blocks;
    }

    /** Writes the blocks at a variance and returns them. Outside the kernel's range it throws before it writes. */
    public Matrix[] fill(double variance, Matrix[] blocks) {
        kernel.checkVariance(variance);
        double rate = table == null ? Math.pow(variance, kernel.beta() / 2) : 0;
        for (int l = 0; l <= order; l++) {
            for (int n = 0; n < blocks[l].columns(); n++) {
                for (int p = 0; p < blocks[l].rows(); p++) {
                    blocks[l].set(p, n, table == null ? rate * atUnitVariance[l].get(p, n) : 0);
                }
            }
        }
        if (table != null) {
            table.addTo(variance, blocks);
        }
        return blocks;
    }
}
