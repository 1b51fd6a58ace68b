package dev.sonine.shock;

import dev.sonine.distribution.FrameTemperature;
import dev.sonine.gas.Mixture;
import java.util.stream.IntStream;

/**
 * The Rankine–Hugoniot conditions of a gas of constant heat capacity, and the frames that serve the whole shock.
 * Temperatures are in the upstream one, and velocities in the upstream {@code √(kT/m)} of the mean mass.
 *
 * @param meanMass the mean mass of a molecule
 * @param heaviest the largest mass that is present, over the mean
 * @param rotation δ, the mean number of rotational degrees of freedom that follow the temperature
 */
record Jump(double mach, double meanMass, double heaviest, double rotation) {
    /**
     * The share of {@code m (Δu/2)²} in an own frame. Tried on helium with 1 ppm to 10 % of xenon, from Mach 3 to 8.
     */
    private static final double HEAVY_ALONE = 0.08;

    static Jump of(double mach, Mixture mixture, double[] fractions) {
        double[] masses =
                IntStream.range(0, mixture.size()).mapToDouble(mixture::mass).toArray();
        return of(mach, masses, fractions, 2 * mixture.heatCapacity(fractions) - 3);
    }

    static Jump of(double mach, double[] masses, double[] fractions, double rotation) {
        double mean = 0;
        double heaviest = 0;
        for (int a = 0; a < masses.length; a++) {
            mean += fractions[a] * masses[a];
            heaviest = Math.max(heaviest, fractions[a] > 0 ? masses[a] : 0);
        }
        return new Jump(mach, mean, heaviest / mean, rotation);
    }

    double compression() {
        return (4 + rotation) * mach * mach / (mach * mach + (3 + rotation));
    }

    double heating() {
        return ((5 + rotation) * mach * mach - 1) / ((4 + rotation) * compression());
    }

    double inflow() {
        return mach * Math.sqrt((5 + rotation) / (3 + rotation));
    }

    double outflow() {
        return inflow() / compression();
    }

    double slowing() {
        return inflow() - outflow();
    }

    double frameVelocity() {
        return (inflow() + outflow()) / 2;
    }

    /** The last bound widens the frame of a heavy species until it reaches both velocities. */
    double commonFrameTemperature() {
        return Math.max(forOneGas(), FrameTemperature.forBeam(heaviest, slowing() / 2));
    }

    /**
     * For a mass over the mean. A heavy species must reach both velocities and also hold its overshoot, so the two
     * needs add. It stays within the temperatures that the kernels serve for the common frame.
     */
    double ownFrameTemperature(double mass) {
        double heavy = heating() / 2 + HEAVY_ALONE * mass * slowing() * slowing() / 4;
        return Math.max(forOneGas(), Math.min(heavy, hottest()));
    }

    private double forOneGas() {
        // While rotation lags, the motion of molecules overshoots the downstream temperature.
        double overshoot = rotation > 0 ? FrameTemperature.forBeam(1, slowing() / 2) : 0;
        return Math.max(FrameTemperature.forRange(1, heating()), FrameTemperature.forHottest(heating()) + overshoot);
    }

    /** The highest temperature that is asked of any kernel. */
    double hottest() {
        return Math.max(heating(), commonFrameTemperature());
    }
}
