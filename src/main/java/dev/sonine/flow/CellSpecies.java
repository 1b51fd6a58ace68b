package dev.sonine.flow;

import dev.sonine.algorithm.LayerLayout;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.Mixture;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One species of a cell.
 *
 * @param offset where it starts
 * @param lightness its {@code kT/m} over the first species'
 */
record CellSpecies(Basis basis, int offset, double lightness) {
    static CellSpecies[] of(Mixture mixture, Basis basis) {
        LayerLayout layout = new LayerLayout(mixture, basis);
        return IntStream.range(0, mixture.size())
                .mapToObj(a -> new CellSpecies(layout.basis(a), layout.offset(a), mixture.mass(0) / mixture.mass(a)))
                .toArray(CellSpecies[]::new);
    }

    /** The doubles in a cell. */
    static int size(CellSpecies[] all) {
        return Arrays.stream(all).mapToInt(species -> species.basis.size()).sum();
    }

    Frame frame(Frame ofFirst) {
        return new Frame(ofFirst.vx(), ofFirst.vy(), ofFirst.vz(), ofFirst.temperature() * lightness);
    }
}
