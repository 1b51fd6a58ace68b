package dev.sonine.system;

import dev.sonine.dense.Dense;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import dev.sonine.gas.Drive;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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

    /**
     * The velocity that a whole gas with no background has at a time: {@code (1 + t A₀) V} gains {@code (1 + t A₀)}
     * times the acceleration.
     */
    public static double[] meanVelocity(Drive drive, double[] atStart, double chargeOverMass, double time) {
        double t = time - drive.start();
        double[] stretched = new double[3];
        Arrays.setAll(
                stretched,
                i -> atStart[i]
                        + chargeOverMass
                                * t
                                * (drive.field(i)
                                        + t
                                                / 2
                                                * IntStream.range(0, 3)
                                                        .mapToDouble(j -> drive.gradient(i, j) * drive.field(j))
                                                        .sum()));
        return IntStream.range(0, 3)
                .mapToDouble(i -> stretched[i]
                        - t
                                * IntStream.range(0, 3)
                                        .mapToDouble(j -> drive.gradient(i, j, time) * stretched[j])
                                        .sum())
                .toArray();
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
