package dev.sonine.algorithm.axial;

import dev.sonine.algorithm.directional.PairGeometry;
import dev.sonine.gas.Mixture;
import dev.sonine.polynomial.Factorials;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.SphericalBlocks;
import java.util.Arrays;

/**
 * Applies the directional algorithm of docs/internals/method.md to every pair of axial modes, for the rates of one
 * species from one partner. A tilted mode is a spherical block times a function of the tilt, so the sums across the
 * axis are done once for all directions.
 */
public final class TensorBuilder {
    /** Takes an entry {@code G[p,i,j]} of the rate {@code q_p = Σ G f_i g_j}. Each mode is given by its l and its n. */
    @FunctionalInterface
    public interface Sink {
        void accept(int l, int n, int firstL, int firstN, int secondL, int secondN, double value);
    }

    private final AxialBasis basis;
    private final AngularCoupling coupling;
    private final boolean symmetric;

    /** By k, k', r and D/2: {@code r! W}. */
    private final double[][][][] weights;

    /** By l, n, m and the radial index across the axis: the scaled polar coefficients of a mode. */
    private final double[][][][] own;

    private final double[][][][] partner;

    /** What all pairs of species share. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Shared(AxialBasis basis, AngularCoupling coupling, Matrix[][] spherical) {
        public Shared(AxialBasis basis) {
            this(
                    basis,
                    new AngularCoupling(basis.order()),
                    SphericalBlocks.build(basis.order(), 1, basis.order(), basis.order()));
        }
    }

    /**
     * The collisions of one block with a partner.
     *
     * @param blocks the matrices {@code K_l}
     * @param ownShare {@code cos² φ}
     * @param partnerShare {@code sin² φ}
     * @param symmetric whether the two are one block
     * @param factor on all rates; 1 for the coefficients of a {@link dev.sonine.distribution.Basis}
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Collision(Matrix[] blocks, double ownShare, double partnerShare, boolean symmetric, double factor) {
        /** Two species in a common frame. */
        public static Collision of(Mixture mixture, int a, int b, Matrix[] blocks) {
            double total = mixture.mass(a) + mixture.mass(b);
            return new Collision(blocks, mixture.mass(a) / total, mixture.mass(b) / total, a == b, 1);
        }
    }

    public TensorBuilder(Shared shared, Collision collision) {
        basis = shared.basis;
        coupling = shared.coupling;
        symmetric = collision.symmetric;
        int order = basis.order();
        weights = new double[order + 1][order + 1][order + 1][order / 2 + 1];
        new PairGeometry(order, collision.ownShare, collision.partnerShare, false)
                .forEachWeight(
                        collision.blocks, 2 * order, new PairGeometry.Scratch(order), (k, partnerK, r, byDegree) -> {
                            double scale = collision.factor * Factorials.factorial(r);
                            for (int degree = (k + partnerK) % 2; degree <= order; degree += 2) {
                                weights[k][partnerK][r][degree / 2] = scale * byDegree[degree];
                            }
                        });
        own = polar(shared.spherical, collision.partnerShare);
        partner = symmetric ? own : polar(shared.spherical, collision.ownShare);
    }

    private double[][][][] polar(Matrix[][] spherical, double massShare) {
        int order = basis.order();
        double[] powers = new double[order + 1];
        Arrays.setAll(powers, s -> StrictMath.pow(massShare, s));
        double[][][][] polar = new double[order + 1][][][];
        for (int l = 0; l <= order; l++) {
            polar[l] = new double[basis.count(l)][l + 1][];
            for (int n = 0; n < basis.count(l); n++) {
                for (int m = 0; m <= l; m++) {
                    Matrix block = spherical[l + 2 * n][m];
                    double[] row = new double[block.columns()];
                    for (int j = 0; j < row.length; j++) {
                        double square = powers[2 * j + m] / (Factorials.factorial(j) * Factorials.factorial(j + m));
                        row[j] = (j % 2 == 0 ? 1 : -1) * Math.sqrt(square) * block.get((l - m) / 2, j);
                    }
                    polar[l][n][m] = row;
                }
            }
        }
        return polar;
    }

    /**
     * Gives the entries whose first mode has a given l. For one gas they are symmetric in the two modes, and those with
     * a higher second l are left out.
     */
    public void fill(int first, Sink sink) {
        fill(first, basis, basis, basis, sink);
    }

    /** The same for modes of lower orders. */
    void fill(int first, AxialBasis ofRates, AxialBasis ofOwn, AxialBasis ofPartner, Sink sink) {
        int order = basis.order();
        double[][] sums = new double[first + 1][order / 2 + 1];
        double[][] angular = new double[order + 1][];
        for (int second = 0; second <= (symmetric ? first : ofPartner.order()); second++) {
            int last = AxialTensor.lastPartner(ofRates.order(), first, second);
            for (int l = Math.abs(first - second); l <= last; l += 2) {
                angular[l] = coupling.of(l, first, second);
            }
            for (int i = 0; i < ofOwn.count(first); i++) {
                for (int j = 0; j < ofPartner.count(second); j++) {
                    for (int m = 0; m <= Math.min(first, second); m++) {
                        sumAcross(own[first][i][m], first + 2 * i, partner[second][j][m], second + 2 * j, m, sums[m]);
                    }
                    for (int l = Math.abs(first - second); l <= last; l += 2) {
                        for (int n = 0; n < ofRates.count(l); n++) {
                            double value = sumOrders(angular[l], sums, l / 2 + n) / basis.share(l, l + 2 * n, 0);
                            sink.accept(l, n, first, i, second, j, value);
                        }
                    }
                }
            }
        }
    }

    private void sumAcross(double[] left, int leftDegree, double[] right, int rightDegree, int m, double[] byDegree) {
        Arrays.fill(byDegree, 0);
        for (int i = 0; i < left.length; i++) {
            double[][][] plane = weights[leftDegree - m - 2 * i];
            for (int j = 0; j < right.length; j++) {
                Dense.addScaled(left[i] * right[j], plane[rightDegree - m - 2 * j][i + j + m], byDegree);
            }
        }
    }

    private static double sumOrders(double[] angular, double[][] sums, int halfDegree) {
        double sum = 0;
        for (int m = 0; m < angular.length; m++) {
            sum += angular[m] * sums[m][halfDegree];
        }
        return sum;
    }
}
