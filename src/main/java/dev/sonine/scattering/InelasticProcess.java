package dev.sonine.scattering;

import java.util.Arrays;

/**
 * A process that a file lists for a pair and the operator leaves out. Energies are those of the relative motion, in K.
 * Its table is linear between rows, zero below the first and constant above the last.
 */
public final class InelasticProcess {
    private final double threshold;
    private final boolean attaches;
    private final double[] energies;
    private final double[] crossSections;

    /**
     * @param threshold the energy that one collision takes
     * @param attaches whether the projectile is lost, with all its energy
     * @param energies two or more, rising
     * @param crossSections in m²
     */
    public InelasticProcess(double threshold, boolean attaches, double[] energies, double[] crossSections) {
        this.threshold = threshold;
        this.attaches = attaches;
        this.energies = energies.clone();
        this.crossSections = crossSections.clone();
    }

    public boolean attaches() {
        return attaches;
    }

    /** The energy that a collision at this energy takes. */
    public double loss(double energy) {
        return attaches ? energy : Math.min(threshold, energy);
    }

    public double crossSection(double energy) {
        return energy < energies[0] ? 0 : linear(energies, crossSections, energy);
    }

    /** Along lines between the rows of a table, and constant outside it. */
    public static double linear(double[] energies, double[] values, double energy) {
        int found = Arrays.binarySearch(energies, energy);
        int above = Math.clamp(found < 0 ? -found - 1 : found, 1, energies.length - 1);
        double share = Math.clamp((energy - energies[above - 1]) / (energies[above] - energies[above - 1]), 0, 1);
        return (1 - share) * values[above - 1] + share * values[above];
    }
}
