package dev.sonine.algorithm.linear;

import static dev.sonine.polynomial.Factorials.binomial;
import static dev.sonine.polynomial.Factorials.factorial;
import static dev.sonine.polynomial.Factorials.gammaHalf;

import dev.sonine.model.Block;
import dev.sonine.model.Coupling;
import dev.sonine.simd.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a disturbance of one block does to the rates of another, while the other molecule of the pair stays in
 * equilibrium at unit density. In the spherical Laguerre basis that is a matrix for each l. Its form is that of the
 * inner operator on {@code h_a(v) + h_b(w)}, and a mode of v alone splits into modes (N, L) of the mean and (ν, λ) of
 * the relative velocity in closed form. So no collision operator is evaluated. An instance holds scratch.
 */
public final class LinearResponse {
    public final Coupling coupling;
    public final Block from;
    public final Block to;

    /** The species that stays in equilibrium. */
    public final int still;

    /** Whether the disturbance is the partner's, and not that of the molecule whose rates these are. */
    final boolean ofPartner;

    final Coupling.Source source;
    private final int order;

    /** Powers of the roots of the two shares of the pair's mass. */
    private final double[] ownPowers;

    private final double[] partnerPowers;

    /** By l and n: {@code sqrt(n! Γ(n + l + 3/2))}. */
    private final double[][] norms;

    private final double[] rows;
    private final double[] columns;

    private LinearResponse(int order, Coupling coupling, Coupling.Feed feed, boolean ofSecond) {
        this.order = order;
        this.coupling = coupling;
        from = ofSecond ? coupling.second() : coupling.first();
        to = feed.target();
        still = (ofSecond ? coupling.first() : coupling.second()).species();
        ofPartner = ofSecond != feed.ofSecond();
        source = feed.source();
        ownPowers = rootPowers(coupling.share(feed.ofSecond()), order);
        partnerPowers = rootPowers(coupling.share(!feed.ofSecond()), order);
        norms = new double[order + 1][];
        Arrays.setAll(
                norms,
                l -> IntStream.range(0, modes(l))
                        .mapToDouble(n -> Math.sqrt(factorial(n) * gammaHalf(n + l + 1)))
                        .toArray());
        rows = new double[modes(0)];
        columns = new double[modes(0)];
    }

    /** All that some couplings have. A Maxwellian of the frame lies in layer 0. */
    public static List<LinearResponse> of(List<Coupling> couplings, int order) {
        List<LinearResponse> all = new ArrayList<>();
        for (Coupling coupling : couplings) {
            for (Coupling.Feed feed : coupling.feeds()) {
                if (coupling.second().layer() == 0) {
                    all.add(new LinearResponse(order, coupling, feed, false));
                }
                if (coupling.first().layer() == 0) {
                    all.add(new LinearResponse(order, coupling, feed, true));
                }
            }
        }
        return all;
    }

    private static double[] rootPowers(double share, int order) {
        return IntStream.rangeClosed(0, order)
                .mapToDouble(k -> StrictMath.pow(share, k / 2.0))
                .toArray();
    }

    /** The number of n with {@code 2n + l <= N}. */
    private int modes(int l) {
        return (order - l) / 2 + 1;
    }

    /** The matrices {@code K_l} of the coupling's {@linkplain Coupling#tableVariance tables} at a temperature. */
    public Matrix[] inner(double temperature, Matrix[] room) {
        return source.at(coupling.tableVariance(temperature), room);
    }

    /** Room for the matrix of one l, with a row for each n of the rates and a column for each of the disturbance. */
    public Matrix zeros(int l) {
        return new Matrix(to.modes(l), from.modes(l));
    }

    /** Overwrites that matrix, but for the coupling's {@linkplain Coupling#factor factor}. It allocates nothing. */
    public void fill(int l, Matrix[] inner, Matrix block) {
        block.clear();
        for (int lambda = 0; lambda <= order; lambda++) {
            // Blocks may be left out, as the odd ones of one gas are.
            int lastL = inner[lambda].isZero() ? -1 : Math.min(l + lambda, order - lambda);
            for (int meanL = Math.abs(l - lambda); meanL <= lastL; meanL += 2) {
                double weight = (ofPartner && lambda % 2 == 1 ? -1 : 1)
                        * (2 * meanL + 1)
                        * (2 * lambda + 1)
                        * threeJSquared(meanL, lambda, l)
                        * gammaHalf(1);
                for (int meanN = 0; 2 * meanN + meanL + lambda <= order; meanN++) {
                    int first = meanN + (meanL + lambda - l) / 2;
                    fillBrackets(l, first, meanN, meanL, lambda);
                    addTerm(weight, inner[lambda], first, block);
                }
            }
        }
    }

    /**
     * By ν: the radial factor of (N, L) times (ν, λ) in the mode {@code first + ν}, of the test and of the disturbance.
     */
    private void fillBrackets(int l, int first, int meanN, int meanL, int lambda) {
        int meanDegree = 2 * meanN + meanL;
        for (int nu = 0; first + nu < modes(l); nu++) {
            double ratio = norms[l][first + nu] / (norms[meanL][meanN] * norms[lambda][nu]);
            rows[nu] = ratio * ownPowers[meanDegree] * partnerPowers[2 * nu + lambda];
            columns[nu] = ofPartner ? ratio * partnerPowers[meanDegree] * ownPowers[2 * nu + lambda] : rows[nu];
        }
    }

    private void addTerm(double weight, Matrix inner, int first, Matrix block) {
        for (int k = 0; first + k < block.columns(); k++) {
            for (int n = 0; first + n < block.rows(); n++) {
                block.set(
                        first + n,
                        first + k,
                        block.get(first + n, first + k) + weight * (rows[n] * columns[k]) * inner.get(n, k));
            }
        }
    }

    /** The square of Wigner's 3j symbol with zero projections, for an even sum. */
    private static double threeJSquared(int a, int b, int c) {
        int half = (a + b + c) / 2;
        return central(half - a) * central(half - b) * central(half - c) / (central(half) * (2 * half + 1));
    }

    private static double central(int n) {
        return binomial(2 * n, n);
    }
}
