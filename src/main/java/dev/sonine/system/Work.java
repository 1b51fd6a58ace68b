package dev.sonine.system;

import dev.sonine.algorithm.axial.Dense;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import dev.sonine.gas.Drive;
import java.util.List;

/**
 * The work that a drive does on a mean molecule of the species that are not held. It is found from their moments and
 * not from the drive's term, so the balance of energy checks that term as well as the collisions.
 */
public final class Work {
    /** The share of a step over which the power is differenced. */
    private static final double NUDGE = 1e-4;

    private Work() {}

    /**
     * The part of one end of a step in its work, by the trapezoid rule with Euler's correction. The step is negative at
     * its later end.
     */
    public static double atEnd(KineticSystem system, double time, double[] state, double[] slope, double step) {
        double ahead = power(system, time, state, slope, NUDGE * step);
        double behind = power(system, time, state, slope, -NUDGE * step);
        return Math.abs(step) * ((ahead + behind) / 4 + (ahead - behind) / (24 * NUDGE));
    }

    private static double power(KineticSystem system, double time, double[] state, double[] slope, double shift) {
        double[] shifted = state.clone();
        Dense.addScaled(shift, slope, shifted);
        List<Distribution> species = system.split(shifted);
        Drive drive = system.drive();
        double power = 0;
        double density = 0;
        for (int a = 0; a < species.size(); a++) {
            Moments own = species.get(a).moments();
            if (own.density() != 0 && !system.isBackground(a)) {
                double gain = 0;
                for (int i = 0; i < 3; i++) {
                    gain += system.mixture().chargeOverMass(a) * drive.field(i) * own.density() * own.velocity(i);
                    for (int j = 0; j < 3; j++) {
                        gain -= drive.gradient(i, j, time + shift) * own.momentumFlux(i, j);
                    }
                }
                power += system.mixture().mass(a) * gain;
                density += own.density();
            }
        }
        return power / density;
    }
}
