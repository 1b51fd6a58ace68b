package dev.sonine.grid;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.model.Coupling;
import dev.sonine.model.LossRate;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** ν, the rate at which a molecule of each speed collides in its cell's Maxwellians. Threads may share it. */
final class LossFrequency {
    /** In variances of the heaviest partner, on which ν bends at low speeds. */
    private static final double UNIT = 4;

    /** In a species' own variances. A finer bend concerns too few of its molecules. */
    private static final double FINEST_UNIT = 1.0 / 16;

    private final Mixture mixture;
    private final Species[] species;
    private final int order;
    private final FrameLadder ladder;

    /** By species: the unit of its tables, over the temperature. */
    private final double[] units;

    /** By rung, species and partner, for a unit density. A power law has only rung 0, for a unit temperature. */
    private final AtomicReferenceArray<double[]> tables;

    LossFrequency(Mixture mixture, Species[] species, int order, FrameLadder ladder) {
        this.mixture = mixture;
        this.species = species;
        this.order = order;
        this.ladder = ladder;
        double heaviest =
                Arrays.stream(species).mapToDouble(Species::mass).max().orElseThrow();
        units = Arrays.stream(species)
                .mapToDouble(a -> Math.max(UNIT / heaviest, FINEST_UNIT / a.mass()))
                .toArray();
        tables = new AtomicReferenceArray<>((ladder.rungs() + 1) * species.length * species.length);
    }

    /** Fills a species' table with ν, as far as its grid reaches. */
    void fill(Cell cell, Species own) {
        SpeedTable table = cell.removal[own.number()];
        table.scale = 1 / (units[own.number()] * cell.temperature);
        double reach = 0;
        for (int d = 0; d < 3; d++) {
            reach += own.axis(d).reachSquared(cell.velocity[d]);
        }
        // The rows of a slab interpolate between coarser knots, and so look a little further.
        int last = SpeedTable.knotBelow(SpeedTable.place(reach * table.scale), SpeedTable.KNOT_BITS) + 6;
        table.size = Math.min(last, SpeedTable.KNOTS);
        Arrays.fill(table.values, 0, table.size, 0);
        for (Species partner : species) {
            CollisionKernel kernel = mixture.kernel(own.number(), partner.number());
            double density = cell.density * cell.fractions[partner.number()];
            if (kernel.isPowerLaw()) {
                add(table, density * Coupling.rate(kernel.beta(), cell.temperature), at(0, 1, own, partner));
            } else {
                int hot = ladder.rungFor(cell.temperature);
                double above = ladder.temperature(hot);
                double below = ladder.temperature(hot + 1);
                double share = (cell.temperature - below) / (above - below);
                add(table, density * share, at(hot, above, own, partner));
                add(table, density * (1 - share), at(hot + 1, below, own, partner));
            }
        }
    }

    private static void add(SpeedTable table, double factor, double[] values) {
        for (int knot = 0; knot < table.size; knot++) {
            table.values[knot] += factor * values[knot];
        }
    }

    /** Two threads may both compute a table, which is harmless. */
    private double[] at(int rung, double temperature, Species own, Species partner) {
        int index = (rung * species.length + own.number()) * species.length + partner.number();
        double[] values = tables.get(index);
        if (values == null) {
            values = new double[SpeedTable.KNOTS];
            CollisionKernel kernel = mixture.kernel(own.number(), partner.number());
            for (int knot = 0; knot < values.length; knot++) {
                double scaled = Math.max(1e-9, SpeedTable.at(knot, SpeedTable.KNOT_BITS));
                double speed = Math.sqrt(scaled * units[own.number()] * temperature);
                values[knot] = LossRate.of(kernel, order, speed, temperature / partner.mass());
            }
            tables.set(index, values);
        }
        return values;
    }
}
