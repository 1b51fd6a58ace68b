package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.Footprint;
import dev.sonine.model.Coupling;
import dev.sonine.model.InnerBlocks;
import dev.sonine.simd.Matrix;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * A pair's {@link RateTable}s at the frame's temperature. A power law has one set, which all threads share and a factor
 * rescales. Any other kernel has a set for each evaluator, which is filled anew when the temperature changes.
 */
final class PairRateTables {
    final Pair pair;
    private final int order;
    private final PairGeometry[] geometries;
    private final RateTable[] tables;
    private final Matrix[] blocks;
    private final PairGeometry.Scratch scratch;
    private double variance = Double.NaN;

    private PairRateTables(int order, Pair pair, PairGeometry[] geometries) {
        this.order = order;
        this.pair = pair;
        this.geometries = geometries;
        tables = new RateTable[pair.feeds()];
        Arrays.setAll(tables, feed -> new RateTable(order, pair, feed));
        blocks = InnerBlocks.zeros(order);
        scratch = new PairGeometry.Scratch(order);
        if (!pair.coupling().isRefilled()) {
            fill(1);
        }
    }

    /** A source of rates for each evaluator. */
    static Supplier<PairRateTables> source(int order, Pair pair) {
        PairGeometry[] geometries = geometries(
                pair,
                (own, partner) ->
                        new PairGeometry(order, own, partner, pair.coupling().isLike()));
        if (pair.coupling().isRefilled()) {
            return () -> new PairRateTables(order, pair, geometries);
        }
        PairRateTables shared = new PairRateTables(order, pair, geometries);
        return () -> shared;
    }

    /** The rates of the same blocks in other frames. */
    PairRateTables in(Coupling coupling) {
        Pair moved = new Pair(coupling, pair.products(), coupling.ratio());
        return new PairRateTables(
                order,
                moved,
                moved.ratio() == pair.ratio() ? geometries : geometries(moved, geometries[0]::withMasses));
    }

    /** By feed. Those of one side share theirs. */
    private static PairGeometry[] geometries(Pair pair, BiFunction<Double, Double, PairGeometry> ofMasses) {
        Map<Boolean, PairGeometry> bySide = new HashMap<>();
        return pair.coupling().feeds().stream()
                .map(feed -> bySide.computeIfAbsent(
                        feed.ofSecond(),
                        second -> second ? ofMasses.apply(pair.ratio(), 1.0) : ofMasses.apply(1.0, pair.ratio())))
                .toArray(PairGeometry[]::new);
    }

    /** What all evaluators share. */
    static Footprint sharedFootprint(int order, Pair pair) {
        return PairGeometry.footprint(order)
                .times(Math.min(2, pair.feeds()))
                .plus(tableFootprint(order, pair).times(pair.coupling().isRefilled() ? 0 : 1));
    }

    /** What each evaluator adds. */
    static Footprint ownFootprint(int order, Pair pair) {
        return tableFootprint(order, pair).times(pair.coupling().isRefilled() ? 1 : 0);
    }

    private static Footprint tableFootprint(int order, Pair pair) {
        return Footprint.ofDoubles(
                (order + 1L) * ((long) pair.feeds() * pair.products().columns() + (order + 1L) * (order + 1)));
    }

    /** Makes the tables fit a frame, and returns the factor that they still lack. */
    double prepare(double temperature) {
        double wanted = pair.coupling().tableVariance(temperature);
        if (wanted != variance) {
            fill(wanted);
        }
        return pair.coupling().factor(temperature);
    }

    private void fill(double wanted) {
        Matrix[] filled = blocks;
        for (int feed = 0; feed < tables.length; feed++) {
            Coupling.Source source = pair.feed(feed).source();
            if (feed == 0 || !source.equals(pair.feed(feed - 1).source())) {
                filled = source.at(wanted, blocks);
            }
            geometries[feed].forEachWeight(filled, pair.products().pairDegree(), scratch, tables[feed]);
        }
        variance = wanted;
    }

    RateTable table(int feed) {
        return tables[feed];
    }
}
