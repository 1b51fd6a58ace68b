package dev.sonine.algorithm.directional;

import dev.sonine.model.Coupling;

/** A {@link Coupling}, and how its products are cut into blocks. */
record Pair(Coupling coupling, PairProducts products, double ratio) {
    static Pair of(Coupling coupling) {
        PairProducts products = new PairProducts(
                coupling.first().order(), coupling.second().order(), coupling.pairDegree(), coupling.isLike());
        return new Pair(coupling, products, coupling.ratio());
    }

    int first() {
        return coupling.first().index();
    }

    int second() {
        return coupling.second().index();
    }

    int feeds() {
        return coupling.feeds().size();
    }

    Coupling.Feed feed(int index) {
        return coupling.feeds().get(index);
    }
}
