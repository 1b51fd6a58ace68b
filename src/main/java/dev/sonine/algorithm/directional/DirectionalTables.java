package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.SphericalState;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.AxisSwap;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Everything that the evaluators of one operator share. */
final class DirectionalTables {
    final SphericalState.Transforms spherical;
    final Turn turn;

    /** By pair and block. */
    final PairTerms.Sums[][] sums;

    final List<Supplier<PairRates>> rates;

    final GroupTables directions;

    /** Numbers that are the same in every lane: ones, {@link #fitScales} and {@link #massScales}. */
    final Vectors factors;

    private final int order;

    DirectionalTables(DirectionalPlan plan) {
        order = plan.order;
        spherical = new SphericalState.Transforms(plan.basis, plan.allocator);
        AxisSwap[] swaps =
                IntStream.rangeClosed(0, order).mapToObj(AxisSwap::new).toArray(AxisSwap[]::new);
        turn = new Turn(swaps, plan.state, plan.turn, plan.polar, plan.allocator);
        PairTerms terms = new PairTerms(order, plan.polar);
        sums = plan.pairs.stream()
                .map(pair -> pair.products().blocks().stream().map(terms::sums).toArray(PairTerms.Sums[]::new))
                .toArray(PairTerms.Sums[][]::new);

        Directions spiral = new Directions(order);
        directions = new GroupTables(spiral, order, plan.allocator);
        // One array for both parities, since it is the largest that the heap has to hold.
        double[][] weights = new double[spiral.count()][(order + 1) * (order + 2) / 2];
        fitHarmonics(spiral, swaps, 0, weights);
        fitHarmonics(spiral, swaps, 1, weights);

        rates = plan.pairs.stream()
                .map(pair -> PairRates.source(order, pair, plan.kernels.blocks(pair.first(), pair.second())))
                .toList();
        factors = plan.allocator.allocate(factorsSize(plan));
        fillFactors(plan);
    }

    static int factorsSize(DirectionalPlan plan) {
        return (plan.order + 2 + 2 * plan.pairs.size()) * (plan.order / 2 + 1);
    }

    private void fitHarmonics(Directions spiral, AxisSwap[] swaps, int parity, double[][] weights) {
        Arrays.stream(weights).forEach(row -> Arrays.fill(row, 0));
        LeftInverse.compute(
                (order - parity) / 2 + 1,
                block -> spiral.harmonics(2 * block + parity, swaps[2 * block + parity]),
                weights);
        directions.putFit(parity, weights);
    }

    private void fillFactors(DirectionalPlan plan) {
        Matrix[] axial = PairGeometry.axialBlocks(order, order);
        for (int degree = 0; degree <= order; degree++) {
            factors.broadcast(degree / 2, 1);
            for (int l = degree % 2; l <= degree; l += 2) {
                factors.broadcast(fitScales(l) + (degree - l) / 2, 1 / axial[degree].get(l / 2, 0));
            }
            for (int pair = 0; pair < plan.pairs.size(); pair++) {
                factors.broadcast(
                        massScales(pair, degree),
                        StrictMath.pow(plan.pairs.get(pair).massRatio(), degree / 2.0));
            }
        }
    }

    /** By n: {@code 1/U_(2n+l)[l,0]}. */
    int fitScales(int l) {
        return (l + 1) * (order / 2 + 1);
    }

    /** By s from a given one, in steps of two: {@code tan^s φ}, which turns the scale of equal masses into a pair's. */
    int massScales(int pair, int s) {
        return fitScales(order + 1 + 2 * pair + s % 2) + s / 2;
    }
}
