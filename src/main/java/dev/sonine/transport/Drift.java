package dev.sonine.transport;

/**
 * The steady state of a {@link Swarm} in one field, in the mixture's units.
 *
 * @param reducedField E/n, the field over the density of the gas: in SI units, in V m²
 * @param velocity the speed of the drift, which for a negative charge is against the field
 * @param meanEnergy the kinetic energy of one particle, that of the drift included
 * @param temperatureAlong the temperature along the field, about the drift
 * @param temperatureAcross the temperature across it
 * @param errorEstimate the largest relative error of these
 */
public record Drift(
        double reducedField,
        double velocity,
        double meanEnergy,
        double temperatureAlong,
        double temperatureAcross,
        double errorEstimate) {
    /** The mobility times the density of the gas. */
    public double mobilityTimesDensity() {
        return velocity / reducedField;
    }
}
