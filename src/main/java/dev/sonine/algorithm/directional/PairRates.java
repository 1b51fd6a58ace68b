package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.InnerBlocks;
import dev.sonine.simd.Matrix;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * A pair's {@link RateTable}s at the frame's temperature. A power law has one set, which all threads share and a factor
 * rescales. Any other kernel has a set for each evaluator, which is filled anew when the temperature changes.
 */
final class PairRates {
    private final Pair pair;
    private final InnerBlocks kernel;
    private final PairGeometry[] geometries;
    private final RateTable[] tables;
    private final Matrix[] blocks;
    private final PairGeometry.Scratch scratch;
    private double variance = Double.NaN;

    private PairRates(int order, Pair pair, InnerBlocks kernel, PairGeometry[] geometries) {
        this.pair = pair;
        this.kernel = kernel;
        this.geometries = geometries;
        tables = new RateTable[pair.partners()];
        Arrays.setAll(tables, partner -> new RateTable(order, pair, partner == 1));
        blocks = kernel.allocate();
        scratch = new PairGeometry.Scratch(order);
    }

    /** A source of rates for each evaluator. */
    static Supplier<PairRates> source(int order, Pair pair, InnerBlocks kernel) {
        PairGeometry[] geometries = new PairGeometry[pair.partners()];
        Arrays.setAll(
                geometries,
                partner -> new PairGeometry(
                        order,
                        partner == 0 ? 1 : pair.massRatio(),
                        partner == 0 ? pair.massRatio() : 1,
                        pair.isLike()));
        if (!pair.kernel().isPowerLaw()) {
            return () -> new PairRates(order, pair, kernel, geometries);
        }
        PairRates shared = new PairRates(order, pair, kernel, geometries);
        shared.fill(1);
        return () -> shared;
    }

    /** What all evaluators share. */
    static Footprint sharedFootprint(int order, Pair pair) {
        return PairGeometry.footprint(order)
                .times(pair.partners())
                .plus(new Footprint(0, InnerBlocks.tableBytes(pair.kernel(), order)))
                .plus(tableFootprint(order, pair).times(pair.kernel().isPowerLaw() ? 1 : 0));
    }

    /** What each evaluator adds. */
    static Footprint ownFootprint(int order, Pair pair) {
        return tableFootprint(order, pair).times(pair.kernel().isPowerLaw() ? 0 : 1);
    }

    private static Footprint tableFootprint(int order, Pair pair) {
        return Footprint.ofDoubles(
                (order + 1L) * ((long) pair.partners() * pair.products().columns() + (order + 1L) * (order + 1)));
    }

    /** Makes the tables fit a frame, and returns the factor that they still lack. */
    double prepare(double temperature) {
        double wanted = pair.varianceRatio() * temperature;
        if (pair.kernel().isPowerLaw()) {
            return Evaluator.rate(pair.kernel().beta(), wanted);
        }
        if (wanted != variance) {
            fill(wanted);
        }
        return 1;
    }

    private void fill(double wanted) {
        kernel.fill(wanted, blocks);
        for (int partner = 0; partner < tables.length; partner++) {
            geometries[partner].forEachWeight(blocks, pair.products().pairDegree(), scratch, tables[partner]);
        }
        variance = wanted;
    }

    RateTable table(int partner) {
        return tables[partner];
    }
}
