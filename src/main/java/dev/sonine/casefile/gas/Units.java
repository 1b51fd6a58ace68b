package dev.sonine.casefile.gas;

import dev.sonine.gas.Gas;
import dev.sonine.io.text.Numbers;

/**
 * The units of a case, for one species: SI, or else none, with Boltzmann's constant equal to 1.
 *
 * @param mass that of one molecule
 */
public record Units(boolean isSi, double mass) {
    /** The library's temperature, {@code kT/m}, for the user's. */
    public double variance(double temperature) {
        return temperature * unitVariance();
    }

    public double temperature(double variance) {
        return variance / unitVariance();
    }

    private double unitVariance() {
        return (isSi ? Gas.BOLTZMANN : 1) / mass;
    }

    /** A rounded number, with its SI unit if the case has units. */
    public String show(double value, String siUnit) {
        return Numbers.round(value, 4) + (isSi ? " " + siUnit : "");
    }
}
