package dev.sonine.algorithm.axial;

import dev.sonine.algorithm.InnerBlocks;
import dev.sonine.algorithm.directional.PairGeometry;
import dev.sonine.gas.Mixture;
import dev.sonine.polynomial.Factorials;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.SphericalBlocks;
import java.util.Arrays;

/**
 * Applies the directional algorithm of docs/method.md to every pair of axial modes, for the rates of one species from
 * one partner. A tilted mode is a spherical block times a function of the tilt, so the sums across the axis are done
 * once for all directions.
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
     * @param variance the frame's variance of the pair's relative velocity
     * @param factor 1 for the coefficients of a {@link dev.sonine.distribution.Basis}
     */
    public TensorBuilder(Shared shared, Mixture mixture, int a, int b, double variance, double factor) {
        this(
                shared,
                mixture,
                a,
                b,
                InnerBlocks.at(mixture.kernel(a, b), shared.basis.order(), a != b, variance),
                factor);
    }

    /** The same from the pair's {@link InnerBlocks}. */
    public TensorBuilder(Shared shared, Mixture mixture, int a, int b, Matrix[] inner, double factor) {
        basis = shared.basis;
        coupling = shared.coupling;
        symmetric = a == b;
        int order = basis.order();
        weights = new double[order + 1][order + 1][order + 1][order / 2 + 1];
        new PairGeometry(order, mixture.mass(a), mixture.mass(b), false)
                .forEachWeight(inner, 2 * order, new PairGeometry.Scratch(order), (k, partnerK, r, byDegree) -> {
                    double scale = factor * Factorials.factorial(r);
                    for (int degree = (k + partnerK) % 2; degree <= order; degree += 2) {
                        weights[k][partnerK][r][degree / 2] = scale * byDegree[degree];
                    }
                });
        double total = mixture.mass(a) + mixture.mass(b);
        own = polar(shared.spherical, mixture.mass(b) / total);
        partner = symmetric ? own : polar(shared.spherical, mixture.mass(a) / total);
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
        int order = basis.order();
        double[][] sums = new double[first + 1][order / 2 + 1];
        double[][] angular = new double[order + 1][];
        for (int second = 0; second <= (symmetric ? first : order); second++) {
            int last = AxialTensor.lastPartner(order, first, second);
            for (int l = Math.abs(first - second); l <= last; l += 2) {
                angular[l] = coupling.of(l, first, second);
            }
            for (int i = 0; i < basis.count(first); i++) {
                for (int j = 0; j < basis.count(second); j++) {
                    for (int m = 0; m <= Math.min(first, second); m++) {
                        sumAcross(own[first][i][m], first + 2 * i, partner[second][j][m], second + 2 * j, m, sums[m]);
                    }
                    for (int l = Math.abs(first - second); l <= last; l += 2) {
                        for (int n = 0; n < basis.count(l); n++) {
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
