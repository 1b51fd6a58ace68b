package dev.sonine.algorithm.axial;

import dev.sonine.algorithm.directional.PairGeometry;
import dev.sonine.dense.Dense;
import dev.sonine.model.Coupling;
import dev.sonine.model.InnerBlocks;
import dev.sonine.polynomial.Factorials;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.SphericalBlocks;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Applies the directional algorithm of docs/internals/method.md to every pair of axial modes, for one feed of a
 * coupling. A tilted mode is a spherical block times a function of the tilt, so the sums across the axis are done once
 * for all directions.
 */
public final class TensorBuilder {
    /**
     * Takes an entry {@code G[p,i,j]} of the rate {@code q_p = Σ G f_i g_j}, where f is the coupling's first block.
     * Each mode is given by its l and its n.
     */
    @FunctionalInterface
    public interface Sink {
        void accept(int l, int n, int firstL, int firstN, int secondL, int secondN, double value);
    }

    private final AxialBasis basis;
    private final AngularCoupling coupling;
    private final boolean symmetric;
    private final boolean exchanged;
    private final AxialBasis ofRates;
    private final AxialBasis ofOwn;
    private final AxialBasis ofPartner;

    /** The number of D/2. */
    private final int degrees;

    /** By k and r, and then by k' and D/2 in one row: {@code r! W}. */
    private final double[][][] weights;

    /** By l, n, m and the radial index across the axis: the scaled polar coefficients of a mode. */
    private final double[][][][] own;

    private final double[][][][] partner;

    /** What all couplings share. Threads may share it. */
    public static final class Shared {
        public final AxialBasis basis;
        public final AngularCoupling integrals;
        private final Matrix[][] spherical;

        /** By {@code cos² φ} and {@code sin² φ}. The couplings of a pair follow one another, so it keeps only two. */
        private final Map<List<Double>, PairGeometry> geometries = new HashMap<>();

        public Shared(AxialBasis basis) {
            this.basis = basis;
            integrals = new AngularCoupling(basis.order());
            spherical = SphericalBlocks.build(basis.order(), 1, basis.order(), basis.order());
        }

        private synchronized PairGeometry geometry(double ownShare, double partnerShare) {
            List<Double> key = List.of(ownShare, partnerShare);
            if (geometries.size() == 2 && !geometries.containsKey(key)) {
                geometries.clear();
            }
            return geometries.computeIfAbsent(key, _ -> new PairGeometry(basis.order(), ownShare, partnerShare, false));
        }
    }

    /** The entries are those of the coupling's {@linkplain Coupling#tableVariance tables} at a temperature. */
    public TensorBuilder(Shared shared, Coupling pair, Coupling.Feed feed, double temperature) {
        basis = shared.basis;
        coupling = shared.integrals;
        symmetric = pair.isLike();
        exchanged = feed.ofSecond();
        ofRates = basis.layer(feed.target().layer());
        ofOwn = basis.layer((exchanged ? pair.second() : pair.first()).layer());
        ofPartner = basis.layer((exchanged ? pair.first() : pair.second()).layer());
        int order = basis.order();
        degrees = order / 2 + 1;
        weights = new double[order + 1][order + 1][(order + 1) * degrees];
        double ownShare = pair.share(exchanged);
        double partnerShare = pair.share(!exchanged);
        Matrix[] blocks = feed.source().at(pair.tableVariance(temperature), InnerBlocks.zeros(order));
        shared.geometry(ownShare, partnerShare)
                .forEachWeight(
                        blocks, pair.pairDegree(), new PairGeometry.Scratch(order), (k, partnerK, r, byDegree) -> {
                            for (int degree = (k + partnerK) % 2; degree <= order; degree += 2) {
                                weights[k][r][partnerK * degrees + degree / 2] =
                                        Factorials.factorial(r) * byDegree[degree];
                            }
                        });
        own = polar(shared.spherical, partnerShare);
        partner = symmetric ? own : polar(shared.spherical, ownShare);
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

    /** The highest l that {@link #fill} takes. */
    public int lastPart() {
        return ofOwn.order();
    }

    /**
     * Gives the entries in which the fed molecule's mode has a given l. For one block twice they are symmetric in the
     * two modes, and those with a higher second l are left out.
     */
    public void fill(int first, Sink to) {
        Sink sink =
                exchanged ? (l, n, ownL, i, partnerL, j, value) -> to.accept(l, n, partnerL, j, ownL, i, value) : to;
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
                            double sum = Dense.dot(angular[second][l], sums[l / 2 + n]);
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
}
