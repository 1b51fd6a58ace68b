package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.Coupling;
import java.util.List;

/** A {@link Coupling}, and how its products are cut into blocks. */
record Pair(Coupling coupling, PairProducts products, List<Integer> fedOrders) {
    /** @param orders by block */
    static Pair of(Coupling coupling, int[] orders) {
        int first = orders[coupling.first()];
        int second = orders[coupling.second()];
        return new Pair(
                coupling,
                new PairProducts(first, second, coupling.pairDegree(orders), coupling.first() == coupling.second()),
                coupling.feeds().stream().map(feed -> orders[feed.target()]).toList());
    }

    int first() {
        return coupling.first();
    }

    int second() {
        return coupling.second();
    }

    double ratio() {
        return coupling.ratio();
    }

    int feeds() {
        return coupling.feeds().size();
    }

    Coupling.Feed feed(int index) {
        return coupling.feeds().get(index);
    }
}
