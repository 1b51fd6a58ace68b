package dev.sonine.scattering;

import java.io.Serializable;

/**
 * The transfer cross-sections {@code Q_l = ∫ σ (1 - P_l) dΩ} over the energy in the centre-of-mass frame, which is
 * given as a temperature. Immutable, and equal by value.
 */
public interface EnergyTable extends Serializable {
    int MAX_L = 64;

    /** {@code Q_l} for l from 1. For l = 0 it is the total cross-section, or {@code Q_2} where that is infinite. */
    double crossSection(int l, double energy);

    /** The rising energies between which the table is smooth. */
    double[] knots();
}
