package dev.sonine.grid;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import java.util.Locale;

/**
 * The temperatures that a cell's frame may have. The tables of a power law serve every frame. Those of a potential are
 * built for each frame and shared by the lanes of a batch, so frames are rounded up to a ladder that falls from the
 * hottest one that the kernels serve.
 */
final class FrameLadder {
    /** A frame that is this much too hot leaves 6e-4 of the viscosity at order 8. */
    private static final double STEP = 1.25;

    private final Mixture mixture;
    private double lowest;
    private double highest = Double.POSITIVE_INFINITY;

    /** One more than there are rungs, so that the last has a floor. */
    private final double[] temperatures;

    FrameLadder(Mixture mixture) {
        this.mixture = mixture;
        for (int a = 0; a < mixture.size(); a++) {
            for (int b = 0; b <= a; b++) {
                CollisionKernel kernel = mixture.kernel(a, b);
                double ratio = mixture.mass(0) / mixture.reducedMass(a, b);
                lowest = Math.max(lowest, kernel.lowestVariance() / ratio);
                highest = Math.min(highest, kernel.highestVariance() / ratio);
            }
        }
        int rungs = isFree() ? 1 : (int) (StrictMath.log(highest / lowest) / StrictMath.log(STEP)) + 1;
        temperatures = new double[Math.max(1, rungs) + 1];
        for (int rung = 0; rung < temperatures.length; rung++) {
            temperatures[rung] = isFree() ? 1 : highest / StrictMath.pow(STEP, rung);
        }
    }

    /** Whether a frame may have any temperature. */
    boolean isFree() {
        return highest == Double.POSITIVE_INFINITY;
    }

    int rungs() {
        return temperatures.length - 1;
    }

    double temperature(int rung) {
        return temperatures[rung];
    }

    /** The coldest rung that is no colder, or else the hottest. */
    int rungFor(double temperature) {
        int rung = 0;
        while (rung + 1 < rungs() && temperatures[rung + 1] >= temperature) {
            rung++;
        }
        return rung;
    }

    /** Gives a cell the frame that it needs, or the next hotter one. A gas outside the kernels' range is refused. */
    void place(Cell cell, double needed) {
        if (cell.temperature < lowest * (1 - 1e-9) || cell.temperature > highest * (1 + 1e-9)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "cell %d has the temperature %.6g, but the kernels were built for %.6g to %.6g; widen that range",
                    cell.index,
                    mixture.temperature(0, cell.temperature),
                    mixture.temperature(0, lowest),
                    mixture.temperature(0, highest)));
        }
        cell.rung = rungFor(needed);
        cell.frame = isFree() ? needed : temperatures[cell.rung];
    }
}
