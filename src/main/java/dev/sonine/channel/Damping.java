package dev.sonine.channel;

import dev.sonine.dense.Dense;
import dev.sonine.flow.VelocityGrid;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.model.LossRate;
import dev.sonine.system.SpeciesBlock;

/**
 * ν, the rate at which collisions remove what the basis cannot see: the mean of {@code -d_N(g)} over the Maxwellian of
 * a cell, less a share. It cancels on all that the basis does see, so a rough table over the speed serves.
 */
final class Damping {
    // Four times as many of both change the stress of heated Couette flow by 2e-6.
    private static final int SPEEDS = 48;

    /**
     * A collision that hardly changes the velocity across the gap leaves even fine structure alive. The share of those
     * falls like the finest width that the basis holds, {@code 1/√N}. This is about half of it for hard spheres, so
     * that their error keeps its sign and its rate, on which the estimate rests.
     */
    private static final double SURVIVING = 0.3;

    private Damping() {}

    /** At each point of the grid. */
    static double[] of(ChannelSetup setting, SpeciesBlock block, int cell, VelocityGrid grid) {
        double drift = setting.gas.get(cell).velocity(1);
        double[][] squares = new double[3][];
        double highest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double[] c = grid.velocities(axis);
            for (int i = 0; i < c.length; i++) {
                double own = c[i] - (axis == 1 ? drift : 0);
                c[i] = own * own;
            }
            squares[axis] = c;
            highest += Math.max(c[0], c[c.length - 1]);
        }
        double step = Math.sqrt(highest) / (SPEEDS - 2);
        double[] table = new double[SPEEDS];
        double[] densities = setting.gas.get(cell).densities();
        setting.spec.presentSpecies().forEach(partner -> {
            CollisionKernel kernel = setting.spec.mixture().kernel(block.species(), partner);
            double variance = setting.spec
                    .mixture()
                    .variance(partner, setting.gas.get(cell).temperature());
            for (int i = 0; i < SPEEDS; i++) {
                table[i] += densities[partner]
                        * LossRate.of(kernel, setting.basis.order(), Math.max(i, 1e-3) * step, variance);
            }
        });
        Dense.scale(1 - SURVIVING / Math.sqrt(setting.basis.order()), table);
        double[] rates = new double[grid.size()];
        int point = 0;
        for (double first : squares[0]) {
            for (double second : squares[1]) {
                interpolate(table, step, first + second, squares[2], rates, point);
                point += squares[2].length;
            }
        }
        return rates;
    }

    private static void interpolate(double[] table, double step, double square, double[] third, double[] out, int to) {
        for (int k = 0; k < third.length; k++) {
            double place = Math.sqrt(square + third[k]) / step;
            int i = (int) place;
            out[to + k] = table[i] + (place - i) * (table[i + 1] - table[i]);
        }
    }
}
