package dev.sonine.distribution;

/**
 * How hot a {@link Frame} must be for what it is to hold (docs/reference/frames.md). The coefficients of a Maxwellian
 * at T change by the factor {@code |T/T_f − 1|} every two degrees, so they fall only in a frame above T/2. The rules
 * hold in any unit of temperature, with Boltzmann's constant as 1.
 */
public final class FrameTemperature {
    private FrameTemperature() {}

    /**
     * For a hot part that is a small share of the gas: a tenth above the limit, since more would leave the bulk narrow.
     * It was tried on hot minorities and beams of 1e-9 to a half of the gas, at order 16 against 32.
     */
    public static double forTail(double temperature) {
        return 0.55 * temperature;
    }

    /**
     * For a hot part that must be accurate, or may grow: its factor is 0.43. It was tried on shocks up to Mach 25, and
     * on gases that start at a temperature ratio of 30.
     */
    public static double forHottest(double temperature) {
        return 0.7 * temperature;
    }

    /** For a flow with every temperature of a range. At the middle both ends have the same factor. */
    public static double forRange(double coldest, double hottest) {
        return Math.max((coldest + hottest) / 2, forHottest(hottest));
    }

    /**
     * For gas that moves at a speed in the frame. Its coefficients peak at the degree {@code m speed²/T_f}, which this
     * keeps below 7. It was tried on shocks with 0.1 % and 3 % of a heavy gas.
     */
    public static double forBeam(double mass, double speed) {
        return 0.15 * mass * speed * speed;
    }
}
