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

    /** The number of D/2. */
    private final int degrees;

    /** By k and r, and then by k' and D/2 in one row: {@code r! W}. */
    private final double[][][] weights;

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
        degrees = order / 2 + 1;
        weights = new double[order + 1][order + 1][(order + 1) * degrees];
        new PairGeometry(order, collision.ownShare, collision.partnerShare, false)
                .forEachWeight(
                        collision.blocks, 2 * order, new PairGeometry.Scratch(order), (k, partnerK, r, byDegree) -> {
                            double scale = collision.factor * Factorials.factorial(r);
                            for (int degree = (k + partnerK) % 2; degree <= order; degree += 2) {
                                weights[k][r][partnerK * degrees + degree / 2] = scale * byDegree[degree];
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
    public void fill(int first, AxialBasis ofRates, AxialBasis ofOwn, AxialBasis ofPartner, Sink sink) {
        int lastSecond = symmetric ? first : ofPartner.order();
        double[][][] angular = new double[lastSecond + 1][basis.order() + 1][];
        for (int second = 0; second <= lastSecond; second++) {
            for (int l = Math.abs(first - second); l <= Math.min(first + second, ofRates.order()); l += 2) {
                angular[second][l] = coupling.of(l, first, second);
            }
        }
        double[][][] halves = new double[Math.min(first, lastSecond) + 1][][];
        Arrays.setAll(halves, m -> halfSums(ofPartner.order() - m));
        double[][] sums = new double[degrees][first + 1];
        for (int i = 0; i < ofOwn.count(first); i++) {
            for (int m = 0; m < halves.length; m++) {
                sumOwn(own[first][i][m], first + 2 * i, m, halves[m]);
            }
            for (int second = 0; second <= lastSecond; second++) {
                int lowest = Math.abs(first - second);
                for (int j = 0; j < ofPartner.count(second); j++) {
                    for (int m = 0; m <= Math.min(first, second); m++) {
                        sumPartner(partner[second][j][m], second + 2 * j - m, halves[m], lowest / 2, m, sums);
                    }
                    for (int l = lowest; l <= Math.min(first + second, ofRates.order()); l += 2) {
                        for (int n = 0; n < ofRates.count(l); n++) {
                            double sum = sumOrders(angular[second][l], sums[l / 2 + n]);
                            sink.accept(l, n, first, i, second, j, sum / basis.share(l, l + 2 * n, 0));
                        }
                    }
                }
            }
        }
    }

    /**
     * Room by the partner's radial index j across the axis, and then by k' and D/2, for {@code k' + 2j} up to a degree.
     */
    private double[][] halfSums(int degree) {
        double[][] half = new double[degree / 2 + 1][];
        Arrays.setAll(half, j -> new double[(degree - 2 * j + 1) * degrees]);
        return half;
    }

    /** The sum over the first mode's radial index, which serves every mode of the partner. */
    private void sumOwn(double[] polar, int degree, int m, double[][] half) {
        for (int j = 0; j < half.length; j++) {
            Arrays.fill(half[j], 0);
            for (int i = 0; i < polar.length; i++) {
                Dense.addScaled(polar[i], weights[degree - m - 2 * i][i + j + m], half[j]);
            }
        }
    }

    /** Writes the sums of one m, by D/2 from the lowest that is needed. */
    private void sumPartner(double[] polar, int highestK, double[][] half, int lowest, int m, double[][] sums) {
        for (int degree = lowest; degree < degrees; degree++) {
            double sum = 0;
            for (int j = 0; j < polar.length; j++) {
                sum += polar[j] * half[j][(highestK - 2 * j) * degrees + degree];
            }
            sums[degree][m] = sum;
        }
    }

    private static double sumOrders(double[] angular, double[] sums) {
        double sum = 0;
        for (int m = 0; m < angular.length; m++) {
            sum += angular[m] * sums[m];
        }
        return sum;
    }
}
