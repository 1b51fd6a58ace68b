package dev.sonine.shock;

/**
 * The Rankine–Hugoniot conditions of a monatomic gas, and the frame that serves the whole shock. Temperatures are in
 * the upstream one, and velocities in the upstream {@code √(kT/m)} of the mean mass.
 *
 * @param meanMass the mean mass of a molecule
 * @param heaviest the largest mass that is present, over the mean
 */
record Jump(double mach, double meanMass, double heaviest) {
    /** The least variance of any species' frame, over the square of the distance from its velocity to either end's. */
    private static final double HEAVY = 0.15;

    static Jump of(double mach, double[] masses, double[] fractions) {
        double mean = 0;
        double heaviest = 0;
        for (int a = 0; a < masses.length; a++) {
            mean += fractions[a] * masses[a];
            heaviest = Math.max(heaviest, fractions[a] > 0 ? masses[a] : 0);
        }
        return new Jump(mach, mean, heaviest / mean);
    }

    double compression() {
        return 4 * mach * mach / (mach * mach + 3);
    }

    double heating() {
        return (5 * mach * mach - 1) / (4 * compression());
    }

    double inflow() {
        return mach * Math.sqrt(5.0 / 3);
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
    double frameTemperature() {
        double forOneGas = Math.max((1 + heating()) / 2, 0.7 * heating());
        return Math.max(forOneGas, HEAVY * heaviest * slowing() * slowing() / 4);
    }
}
