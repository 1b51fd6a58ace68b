package dev.sonine.channel;

import dev.sonine.dense.Dense;
import dev.sonine.distribution.Frame;
import dev.sonine.flow.VelocityGrid;
import dev.sonine.system.SpeciesBlock;

/** One species' f at a wall, with its jump between the molecules that arrive and those that leave. Immutable. */
public final class WallDistribution {
    private final VelocityGrid grid;
    private final double[] normal;
    private final double[] values;

    /** The sign of the velocity that leaves the wall. */
    private final int outward;

    private final double accommodation;
    private final Frame emitter;
    private final double arrivingFlux;

    WallDistribution(ChannelSetup setting, SpeciesBlock block, int wall, double[] values) {
        this.values = values;
        grid = VelocityGrid.of(block.basis().velocities(), block.frame());
        normal = grid.velocities(0);
        outward = wall == 0 ? 1 : -1;
        Wall plate = setting.conditions.wall(setting.spec, wall, block.species());
        accommodation = plate.accommodation();
        emitter = Sweep.frameOf(plate, setting.spec, block);
        double[] weights = grid.weights();
        int plane = values.length / normal.length;
        double flux = 0;
        for (int i = 0; i < normal.length; i++) {
            flux += Math.max(0, -outward * normal[i]) * Dense.dot(weights, i * plane, values, i * plane, plane);
        }
        arrivingFlux = flux;
    }

    /** The rising velocities across the gap at which f is known. They crowd towards 0 from both sides. */
    public double[] normalVelocities() {
        return normal.clone();
    }

    /** f at each of them, for any two components along the wall. */
    public double[] valuesAt(double vy, double vz) {
        if (!Double.isFinite(vy) || !Double.isFinite(vz)) {
            throw new IllegalArgumentException("a velocity must be finite, unlike " + vy + " and " + vz);
        }
        double[] line = grid.line(values, vy, vz);
        double variance = emitter.temperature();
        double across = (vy - emitter.vy()) * (vy - emitter.vy()) + vz * vz;
        // The wall's Maxwellian is known exactly, and may be too narrow for the grid.
        for (int i = 0; i < line.length; i++) {
            if (outward * normal[i] > 0) {
                double bell = StrictMath.exp(-(normal[i] * normal[i] + across) / (2 * variance));
                line[i] = (1 - accommodation) * line[line.length - 1 - i]
                        + accommodation * arrivingFlux * bell / (2 * Math.PI * variance * variance);
            }
        }
        return line;
    }
}
