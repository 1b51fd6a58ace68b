package dev.sonine;

import java.util.List;

/**
 * The steady state of a trace of ions or electrons in a field. Only its elastic collisions with the gas count.
 *
 * @param velocity the speed of the drift, which for a negative charge is against the field
 * @param mobilityTimesDensity that speed over E/n
 * @param meanEnergy the kinetic energy of one particle, that of the drift included: in SI units, in joules
 * @param temperatureAlong the temperature along the field, about the drift
 * @param temperatureAcross the temperature across it
 * @param order the order that gave these
 * @param errorEstimate their largest relative error
 * @param warnings why they may be wrong, and what to change
 */
public record SteadyDrift(
        double velocity,
        double mobilityTimesDensity,
        double meanEnergy,
        double temperatureAlong,
        double temperatureAcross,
        int order,
        double errorEstimate,
        List<String> warnings) {}
