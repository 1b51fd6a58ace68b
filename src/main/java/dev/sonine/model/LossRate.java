package dev.sonine.model;

import dev.sonine.gas.CollisionKernel;

/** How fast collisions remove the structure in f that is too fine for a basis. */
public final class LossRate {
    private static final int RELATIVE_SPEEDS = 16;

    /** In standard deviations of the partners' velocity. */
    private static final double REACH = 5;

    private LossRate() {}

    /**
     * The mean of {@code -d_N(g)} for a molecule of some speed, over a Maxwellian of partners at rest with a unit
     * density. It takes the midpoint rule in {@code √g}, which tames the soft kernels' pole at g = 0.
     */
    public static double of(CollisionKernel kernel, int order, double speed, double variance) {
        double low = Math.sqrt(Math.max(0, speed - REACH * Math.sqrt(variance)));
        double high = Math.sqrt(speed + REACH * Math.sqrt(variance));
        double sum = 0;
        double total = 0;
        for (int i = 0; i < RELATIVE_SPEEDS; i++) {
            double root = low + (high - low) * (i + 0.5) / RELATIVE_SPEEDS;
            double g = root * root;
            double weight = root
                    * g
                    * StrictMath.exp(-(g - speed) * (g - speed) / (2 * variance))
                    * StrictMath.expm1(-2 * g * speed / variance);
            sum -= weight * kernel.eigenvalue(order / 2 * 2, g);
            total += weight;
        }
        return sum / total;
    }
}
