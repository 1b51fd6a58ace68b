package dev.sonine.flow;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.Mixture;
import dev.sonine.model.Model;
import java.util.Arrays;
import java.util.List;

/**
 * One species of a cell.
 *
 * @param offset where it starts
 * @param lightness its {@code kT/m} over the first species'
 */
record CellSpecies(Basis basis, int offset, double lightness) {
    static CellSpecies[] of(Mixture mixture, Basis basis) {
        return Model.of(mixture, basis).layers().stream()
                .map(List::getFirst)
                .map(block -> new CellSpecies(
                        mixture.basis(block.species(), basis),
                        block.offset(),
                        block.frame().temperature()))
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
