package dev.sonine.algorithm;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.RadialProduct;
import java.util.Arrays;

/**
 * The matrices {@code K_l[p,n] = ∫ s^(l+1/2) exp(-s) L_p(s) L_n(s) d_l(g) ds} of one kernel, with {@code g² = 2θs}.
 * They are all that the exact operator knows of a collision. θ is the frame's variance of the relative velocity:
 * {@code kT/μ} for the reduced mass μ, and so twice the frame's temperature for one gas. Any number of threads may
 * share an instance.
 */
public final class InnerBlocks {
    private final CollisionKernel kernel;
    private final int order;
    private final Matrix[] atUnitVariance;

    /** With {@code oddL} false the odd blocks are zero, as they may be for two particles of one gas. */
    public InnerBlocks(CollisionKernel kernel, int order, boolean oddL) {
        this.kernel = kernel;
        this.order = order;
        atUnitVariance = allocate();
        for (int l = oddL ? 1 : 2; l <= order; l += oddL ? 1 : 2) {
            Matrix radial =
                    RadialProduct.matrix(kernel.beta(), l, atUnitVariance[l].rows(), atUnitVariance[l].columns());
            double eigenvalue = kernel.angularEigenvalue(l);
            atUnitVariance[l] = Matrix.of(radial.rows(), radial.columns(), (p, n) -> eigenvalue * radial.get(p, n));
        }
    }

    /** An upper bound on the heap that an instance takes. */
    public static long tableBytes(CollisionKernel kernel, int order) {
        return (long) Double.BYTES * (order + 1) * (order / 2 + 1) * (order + 1);
    }

    /** Zero blocks by l up to the order N, with the rows {@code 2p + l <= N} and the columns {@code 2n + l <= 2N}. */
    public Matrix[] allocate() {
        Matrix[] blocks = new Matrix[order + 1];
        Arrays.setAll(blocks, l -> new Matrix((order - l) / 2 + 1, (2 * order - l) / 2 + 1));
        return blocks;
    }

    /** Writes the blocks at a variance, and allocates nothing. */
    public void fill(double variance, Matrix[] blocks) {
        double rate = Math.pow(variance, kernel.beta() / 2);
        for (int l = 0; l <= order; l++) {
            for (int n = 0; n < blocks[l].columns(); n++) {
                for (int p = 0; p < blocks[l].rows(); p++) {
                    blocks[l].set(p, n, rate * atUnitVariance[l].get(p, n));
                }
            }
        }
    }
}
