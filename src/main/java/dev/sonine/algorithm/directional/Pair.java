package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.Coupling;
import java.util.Arrays;
import java.util.List;

/** A {@link Coupling}, and how its products are cut into blocks. */
record Pair(Coupling coupling, PairProducts products, List<Integer> fedOrders) {
    /** @param orders by block */
    static Pair of(Coupling coupling, int order, int[] orders) {
        int first = orders[coupling.first()];
        int second = orders[coupling.second()];
        // Where there are layers, sharing the energy lowers a pair's degree even for β = 0.
        boolean layered = Arrays.stream(orders).anyMatch(other -> other < order);
        int pairDegree = layered ? first + second : Coupling.pairDegree(coupling.kernel(), order);
        return new Pair(
                coupling,
                new PairProducts(first, second, pairDegree, coupling.first() == coupling.second()),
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
