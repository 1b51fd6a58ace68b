package dev.sonine.shock;

/**
 * A gas or one species at one place, in the mixture's units and in the frame in which the shock stands still. The
 * temperatures and the heat flux are taken about {@code velocity}.
 *
 * @param density the number density
 * @param velocity the mean velocity along the flow; for the whole gas it is averaged by mass
 * @param temperatureAlong T11, the temperature along the flow
 * @param temperatureAcross T22, the temperature across it
 * @param heatFlux {@code ½ ∫ m c₁ c² f}, where c is the velocity about the mean
 */
public record FlowState(
        double density, double velocity, double temperatureAlong, double temperatureAcross, double heatFlux) {
    /** The mean of the three directional temperatures. */
    public double temperature() {
        return temperatureAlong + 2 * (temperatureAcross - temperatureAlong) / 3;
    }
}
