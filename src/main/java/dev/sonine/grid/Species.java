package dev.sonine.grid;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Rotation;
import java.util.stream.IntStream;

/**
 * Where a species stands in a cell and in a state of coefficients.
 *
 * <p>Inside this package masses are over the first species', and so are energies. A temperature is thus the first
 * species' {@code kT/m}, as the batch algorithm takes it.
 */
record Species(int number, Velocities grid, Basis basis, double mass, Rotation rotation, int offset, int stateOffset) {
    static Species[] of(GridSpec spec) {
        Mixture mixture = spec.mixture();
        Basis basis = basis(spec.velocities(0), spec.order());
        Species[] all = new Species[mixture.size()];
        for (int a = 0, state = 0; a < all.length; state += all[a++].basis.size()) {
            double mass = mixture.mass(a) / mixture.mass(0);
            all[a] = new Species(
                    a, spec.velocities(a), mixture.basis(a, basis), mass, mixture.rotation(a), spec.offset(a), state);
        }
        return all;
    }

    /** The basis that holds what a grid can. It may use one mirror, whichever axis has it. */
    static Basis basis(Velocities grid, int order) {
        return Basis.of(order).with(IntStream.range(0, 3).anyMatch(grid::isMirrored) ? Symmetry.MIRROR : Symmetry.NONE);
    }

    /** The position in that basis of the mode with a degree along each of the grid's axes. */
    static int indexOf(Velocities grid, Basis basis, int first, int second, int third) {
        // A basis has its mirror on axis 2, and collisions do not notice that two axes are exchanged.
        if (grid.isMirrored(2) || basis.symmetry() == Symmetry.NONE) {
            return basis.indexOf(first, second, third);
        }
        return grid.isMirrored(1) ? basis.indexOf(first, third, second) : basis.indexOf(third, second, first);
    }

    int arrays() {
        return basis.internalOrder() + 1;
    }

    /** Where an array starts in a cell. */
    int offset(int array) {
        return offset + array * grid.size();
    }

    Axis axis(int axis) {
        return grid.axis(axis);
    }

    /** Room for a number at each node of each axis. */
    double[][] byNode() {
        return new double[][] {new double[grid.size(0)], new double[grid.size(1)], new double[grid.size(2)]};
    }
}
