package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.Coupling;

/** A {@link Coupling}, and how its products are cut into blocks. */
record Pair(Coupling coupling, PairProducts products) {
    static Pair of(Coupling coupling, int order) {
        return new Pair(
                coupling,
                new PairProducts(
                        order, Coupling.pairDegree(coupling.kernel(), order), coupling.first() == coupling.second()));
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
