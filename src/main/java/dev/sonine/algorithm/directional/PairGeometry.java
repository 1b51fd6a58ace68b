package dev.sonine.algorithm.directional;

import static dev.sonine.polynomial.HermiteConstants.PI_TO_THREE_QUARTERS;

import dev.sonine.algorithm.Footprint;
import dev.sonine.polynomial.Factorials;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.PairRotation;
import dev.sonine.transform.SphericalBlocks;
import java.util.Arrays;

/**
 * Makes the table {@code W[D,k,k',r]} of docs/internals/method.md from a kernel's {@link InnerBlocks}, for the rates of
 * one species from partners of a given mass. An instance holds what depends on the masses alone, and threads may share
 * it.
 */
public final class PairGeometry {
    /** Takes the weights of one product {@code F[k,k',r]}. */
    @FunctionalInterface
    public interface Sink {
        /** Only the degrees D that have the parity of {@code k + k'} are valid. */
        void accept(int k, int partnerK, int r, double[] weightByDegree);
    }

    /** One thread's room for {@link #forEachWeight}. */
    public static final class Scratch {
        private final double[][] inner;
        private final double[][] terms;
        private final double[] weights;

        public Scratch(int order) {
            inner = new double[order + 1][2 * order + 1];
            terms = new double[order + 1][order + 1];
            weights = new double[order + 1];
        }
    }

    private final int order;
    private final boolean symmetric;
    private final Matrix[] rotations;

    /** By degree B: {@code U_B[l,r]}, with a row for each l of the parity of B. */
    private final Matrix[] axial;

    /** By D and a: the share of {@code h_a(x) h_(D-a)(y)} in the test function. */
    private final Matrix tests;

    /**
     * @param symmetric for one gas: then only even l count, and a weight for {@code k' < k} stands for the exchanged
     *     product too
     */
    public PairGeometry(int order, double mass, double partnerMass, boolean symmetric) {
        this(order, mass, partnerMass, symmetric, axialBlocks(2 * order, order));
    }

    private PairGeometry(int order, double mass, double partnerMass, boolean symmetric, Matrix[] axial) {
        this.order = order;
        this.symmetric = symmetric;
        double cosine = Math.sqrt(mass / (mass + partnerMass));
        double sine = Math.sqrt(partnerMass / (mass + partnerMass));
        rotations = PairRotation.blocks(2 * order, cosine, sine);
        this.axial = axial;
        double share = mass / (mass + partnerMass);
        double partnerShare = partnerMass / (mass + partnerMass);
        tests = Matrix.of(
                order + 1,
                order + 1,
                (degree, a) -> a > degree
                        ? 0
                        : PI_TO_THREE_QUARTERS
                                * Math.sqrt(Factorials.binomial(degree, a))
                                * StrictMath.pow(share, a / 2.0)
                                * StrictMath.pow(partnerShare, (degree - a) / 2.0));
    }

    /** By degree B: {@code U_B[l,r]}, with a row for each l of the parity of B. */
    public static Matrix[] axialBlocks(int maxDegree, int maxL) {
        return Arrays.stream(SphericalBlocks.build(maxDegree, 1, maxL, 0))
                .map(byOrder -> Matrix.of(
                        byOrder[0].rows(),
                        byOrder[0].columns(),
                        (row, r) -> (r % 2 == 0 ? 1 : -1) * byOrder[0].get(row, r)))
                .toArray(Matrix[]::new);
    }

    PairGeometry withMasses(double mass, double partnerMass) {
        return new PairGeometry(order, mass, partnerMass, symmetric, axial);
    }

    static Footprint footprint(int order) {
        return Footprint.ofDoubles(4L * (order + 1) * (order + 1) * (order + 1));
    }

    /** Gives the sink the weights of every product up to a degree {@code k + k' + 2r}, and allocates nothing. */
    public void forEachWeight(Matrix[] kernelBlocks, int pairDegree, Scratch scratch, Sink sink) {
        for (int r = 0; 2 * r <= pairDegree; r++) {
            fillInner(kernelBlocks, r, pairDegree - 2 * r, scratch.inner);
            for (int n = 0; n + 2 * r <= pairDegree; n++) {
                weighDegree(n, r, scratch, sink);
            }
        }
    }

    /** By p and b: what a collision takes from the mode (b, r) of the relative velocity to the mode (p, 0). */
    private void fillInner(Matrix[] kernelBlocks, int r, int maxB, double[][] inner) {
        int step = symmetric ? 2 : 1;
        for (int p = 0; p <= order; p += step) {
            for (int b = p % 2; b <= maxB; b += 2) {
                int degree = b + 2 * r;
                double sum = 0;
                for (int l = p % 2; l <= Math.min(p, degree); l += 2) {
                    sum += axial[p].get(l / 2, 0)
                            * kernelBlocks[l].get((p - l) / 2, (degree - l) / 2)
                            * axial[degree].get(l / 2, r);
                }
                inner[p][b] = sum;
            }
        }
    }

    private void weighDegree(int n, int r, Scratch scratch, Sink sink) {
        int step = symmetric ? 2 : 1;
        int firstA = symmetric ? n % 2 : 0;
        for (int degree = n % 2; degree <= order; degree += 2) {
            for (int a = firstA; a <= Math.min(n, degree); a += step) {
                scratch.terms[degree][a] = tests.get(degree, a) * scratch.inner[degree - a][n - a];
            }
        }
        Matrix rotation = rotations[n];
        for (int k = symmetric ? (n + 1) / 2 : Math.max(0, n - order); k <= Math.min(n, order); k++) {
            for (int degree = n % 2; degree <= order; degree += 2) {
                double[] terms = scratch.terms[degree];
                double sum = 0;
                for (int a = firstA, last = Math.min(n, degree); a <= last; a += step) {
                    sum += rotation.get(a, k) * terms[a];
                }
                scratch.weights[degree] = symmetric && 2 * k != n ? 2 * sum : sum;
            }
            sink.accept(k, n - k, r, scratch.weights);
        }
    }
}
