package dev.sonine.grid;

import dev.sonine.distribution.Basis;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * All that defines a {@link GridOperator}: a gas, a grid for each of its species, and an order. Immutable, and small
 * enough to send to every process of a host.
 *
 * <p>A cell holds its species one after another. An atom is one array of values f. A molecule with the rotational
 * energy I is the arrays {@code ∫ I^k f dI}, for k from 0 to the mixture's internal order; I is in the mixture's units,
 * which are joules in SI.
 */
public final class GridSpec implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    /** The highest that the batch algorithm is tested at. Its tables grow like the sixth power. */
    private static final int MAX_ORDER = 20;

    private static final int MAX_MIRRORED_ORDER = 32;

    private final Mixture mixture;
    private final Velocities[] grids;
    private final int order;
    private final boolean nonNegative;

    private GridSpec(Mixture mixture, Velocities[] grids, int order, boolean nonNegative) {
        this.mixture = mixture;
        this.grids = grids;
        this.order = order;
        this.nonNegative = nonNegative;
    }

    /** One gas of atoms. Its temperatures are {@code kT/m}. */
    public static GridSpec of(CollisionKernel kernel, Velocities velocities, int order) {
        return of(Mixture.of(kernel), velocities, order);
    }

    /** A gas whose species all have the same grid. */
    public static GridSpec of(Mixture mixture, Velocities velocities, int order) {
        return of(mixture, Collections.nCopies(mixture.size(), velocities), order);
    }

    /** A gas with a grid for each species, in the mixture's order. The grids must have the same mirrored axes. */
    public static GridSpec of(Mixture mixture, List<Velocities> velocities, int order) {
        if (velocities.size() != mixture.size()) {
            throw new IllegalArgumentException(
                    "a mixture of " + mixture.size() + " species needs as many grids, not " + velocities.size());
        }
        GridSpec spec = new GridSpec(
                mixture,
                List.copyOf(velocities).toArray(Velocities[]::new),
                Basis.of(order).order(),
                false);
        if (order > (IntStream.range(0, 3).anyMatch(spec.grids[0]::isMirrored) ? MAX_MIRRORED_ORDER : MAX_ORDER)) {
            throw new IllegalArgumentException("order " + order + " is too high for a grid, which takes up to "
                    + MAX_ORDER + ", and " + MAX_MIRRORED_ORDER + " with a mirrored axis");
        }
        for (int species = 0; species < mixture.size(); species++) {
            spec.checkKernels(species);
            spec.checkGrid(species);
        }
        return spec;
    }

    private void checkKernels(int species) {
        for (int partner = 0; partner <= species; partner++) {
            if (mixture.kernel(species, partner).isCoulomb()) {
                throw new IllegalArgumentException("a grid cannot take Coulomb's law, which has no finite loss"
                        + " frequency, but " + mixture.label(partner) + " and " + mixture.label(species)
                        + " collide by it; use MixtureOperator on coefficients");
            }
        }
    }

    private void checkGrid(int species) {
        String of = mixture.size() == 1 ? "" : " of " + mixture.label(species);
        for (int d = 0; d < 3; d++) {
            Axis axis = grids[species].axis(d);
            if (axis.mirrored() != grids[0].isMirrored(d)) {
                throw new IllegalArgumentException(
                        "axis " + d + " must be mirrored for every species or for none, but that" + of + " differs");
            }
            if (axis.size() < axis.modes(order)) {
                throw new IllegalArgumentException(
                        "axis " + d + of + " has too few nodes for order " + order + ": " + axis.size()
                                + ", where it needs " + axis.modes(order) + "; lower the order or refine the grid");
            }
        }
    }

    /**
     * The same with steps that leave no negative value. They cut such values off, and restore each species' mass,
     * momentum and energy with a positive factor. That keeps a vacuum clean, but costs accuracy in strong fronts.
     */
    public GridSpec nonNegative() {
        return new GridSpec(mixture, grids, order, true);
    }

    /** Whether steps leave no negative value. */
    public boolean isNonNegative() {
        return nonNegative;
    }

    /** The gas. */
    public Mixture mixture() {
        return mixture;
    }

    /** A species' grid. */
    public Velocities velocities(int species) {
        return grids[species];
    }

    /** N, the highest degree of the polynomials in which the gain of collisions is expanded. */
    public int order() {
        return order;
    }

    /** How many arrays of values a species has in a cell: one for an atom, and by default three for a molecule. */
    public int arrays(int species) {
        return mixture.basis(species, Basis.of(order)).internalOrder() + 1;
    }

    /** Where a species' first array starts in a cell. */
    public int offset(int species) {
        return sizeOfFirst(Objects.checkIndex(species, grids.length));
    }

    /** The number of doubles in a cell. */
    public int size() {
        return sizeOfFirst(grids.length);
    }

    private int sizeOfFirst(int species) {
        int size = 0;
        for (int a = 0; a < species; a++) {
            size += arrays(a) * grids[a].size();
        }
        return size;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof GridSpec that
                && mixture.equals(that.mixture)
                && Arrays.equals(grids, that.grids)
                && order == that.order
                && nonNegative == that.nonNegative;
    }

    @Override
    public int hashCode() {
        return Objects.hash(mixture, Arrays.hashCode(grids), order, nonNegative);
    }

    @Override
    public String toString() {
        return mixture + " on " + Arrays.toString(grids) + " at order " + order + (nonNegative ? ", non-negative" : "");
    }
}
