package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.PairKernels;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import java.util.ArrayList;
import java.util.List;

/**
 * Two species that collide, the heavier first, or one species twice.
 *
 * @param massRatio the second's mass over the first's
 * @param varianceRatio the variance of their relative velocity, over the temperature of the mixture's frame
 */
record Pair(
        int first, int second, CollisionKernel kernel, double massRatio, double varianceRatio, PairProducts products) {
    static List<Pair> allOf(PairKernels kernels, int order) {
        Mixture mixture = kernels.mixture();
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < mixture.size(); a++) {
            for (int b = 0; b <= a; b++) {
                int first = mixture.mass(a) > mixture.mass(b) ? a : b;
                int second = a + b - first;
                pairs.add(new Pair(
                        first,
                        second,
                        mixture.kernel(a, b),
                        mixture.mass(second) / mixture.mass(first),
                        kernels.varianceRatio(a, b),
                        new PairProducts(order, kernels.pairDegree(a, b), a == b)));
            }
        }
        return pairs;
    }

    boolean isLike() {
        return first == second;
    }

    /** The number of species whose rates the pair feeds. */
    int partners() {
        return isLike() ? 1 : 2;
    }

    int species(int partner) {
        return partner == 0 ? first : second;
    }
}
