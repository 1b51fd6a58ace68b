package dev.sonine.system;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;

/** One stretch of a state: the coefficients of a species in a basis and a frame. */
public record SpeciesBlock(int species, Basis basis, Frame frame, int offset) {
    public int size() {
        return basis.size();
    }

    public int end() {
        return offset + basis.size();
    }
}
