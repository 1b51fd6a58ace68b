package dev.sonine.gas;

import dev.sonine.scattering.EnergyTable;
import dev.sonine.scattering.MeasuredTable;

/**
 * Elastic cross-sections at rising energies in the centre-of-mass frame. Between two energies they follow a power law,
 * or a line if one end is zero. Outside the table they keep their last value.
 */
public final class CrossSections extends Interaction {
    private static final String HELD = "the table has ended and the cross-section is taken as constant";

    private final MeasuredTable table;

    private CrossSections(MeasuredTable table, double[] energies) {
        super(
                null,
                new Assumption(energies[0], false, HELD),
                new Assumption(energies[energies.length - 1], true, HELD));
        this.table = table;
    }

    /** Scattering that is the same in all directions, with the total cross-section at each energy. */
    public static CrossSections isotropic(double[] energies, double[] totals) {
        return new CrossSections(MeasuredTable.isotropic(energies, totals), energies);
    }

    /**
     * Scattering that is known by its moments: {@code values[i][0]} is the total cross-section at {@code energies[i]},
     * and {@code values[i][l]} is {@code ∫ (1 - P_l(cos θ)) dσ}. The last entry of a row holds for every higher l.
     */
    public static CrossSections transfer(double[] energies, double[][] values) {
        return new CrossSections(MeasuredTable.ofTransfer(energies, values), energies);
    }

    /**
     * The cross-section per steradian, {@code values[i][j]} at {@code energies[i]} and {@code cosines[i][j]}. Over the
     * angle each row follows the rules of {@link CollisionKernel#tabulated}.
     */
    public static CrossSections differential(double[] energies, double[][] cosines, double[][] values) {
        return new CrossSections(MeasuredTable.differential(energies, cosines, values), energies);
    }

    @Override
    void check(double highest, boolean si) {
        if (table.crossSection(0, 3 * highest) == 0
                && table.crossSection(0, highest) == 0
                && table.crossSection(0, 20 * highest) == 0) {
            throw new IllegalArgumentException(
                    "the cross-section is zero at the energies of a gas at " + EnergyLaw.show(highest, si));
        }
    }

    @Override
    EnergyTable table(double lowestEnergy, double highestEnergy) {
        return table;
    }
}
