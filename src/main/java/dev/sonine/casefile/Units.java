package dev.sonine.casefile;

import dev.sonine.gas.Gas;
import dev.sonine.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The units of a case: SI with a gas, or else none, with the molecular mass and Boltzmann's constant equal to 1. */
public record Units(@Nullable Gas gas) {
    /** The library's temperature, {@code kT/m}, for the user's. */
    public double variance(double temperature) {
        return gas == null ? temperature : gas.thermalVariance(temperature);
    }

    public double temperature(double variance) {
        return gas == null ? variance : gas.kelvin(variance);
    }

    public boolean isSi() {
        return gas != null;
    }

    public double mass() {
        return gas == null ? 1 : gas.mass();
    }

    /** A rounded number, with its SI unit if the case has units. */
    public String show(double value, String siUnit) {
        return Numbers.round(value, 4) + (gas == null ? "" : " " + siUnit);
    }
}
