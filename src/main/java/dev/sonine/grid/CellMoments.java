package dev.sonine.grid;

import dev.sonine.algorithm.Buffers;
import java.util.Arrays;

/** The moments of a cell in the mixture's units, and the Maxwellian that has them. One thread uses it at a time. */
final class CellMoments {
    /** The six entries of the pressure tensor and the three of the heat flux. */
    static final int FLUXES = 9;

    private static final int[][] TENSOR = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}};

    private final GridPlan plan;
    private final CellPasses passes;
    private final PowerSums[] sums;
    private final int species;
    private final double[] moments;
    private final double[] fluxes = new double[FLUXES];

    CellMoments(GridPlan plan, CellPasses passes, PowerSums[] sums) {
        this.plan = plan;
        this.passes = passes;
        this.sums = sums;
        species = plan.species.length;
        moments = new double[size(species)];
    }

    /** A density for each species, the velocity and the temperature. */
    static int size(int species) {
        return species + 4;
    }

    void writeMoments(Cell cell, Object input, Object output) {
        passes.marginals.read(input, cell.index);
        passes.marginals.setMoments(cell, false);
        for (int a = 0; a < species; a++) {
            moments[a] = passes.marginals.sums[a][0];
        }
        System.arraycopy(cell.velocity, 0, moments, species, 3);
        moments[species + 3] = plan.mixture.temperature(0, cell.temperature);
        Buffers.write(moments, output, cell.index);
    }

    void writeFluxes(Cell cell, Object input, Object output) {
        passes.marginals.read(input, cell.index);
        passes.marginals.setMoments(cell, false);
        Arrays.fill(fluxes, 0);
        for (Species own : plan.species) {
            PowerSums of = sums[own.number()];
            double mass = plan.mixture.mass(own.number());
            of.read(input, plan.start(cell.index, own, 0), cell.velocity, 1);
            for (int entry = 0; entry < TENSOR.length; entry++) {
                fluxes[entry] += mass * of.of(TENSOR[entry][0], TENSOR[entry][1]);
            }
            addHeatFlux(mass / 2, of, PowerSums.SQUARE);
            if (own.arrays() > 1) {
                of.read(input, plan.start(cell.index, own, 1), cell.velocity, 1);
                addHeatFlux(1, of, PowerSums.ONE);
            }
        }
        Buffers.write(fluxes, output, cell.index);
    }

    private void addHeatFlux(double factor, PowerSums of, int energy) {
        for (int d = 0; d < 3; d++) {
            fluxes[TENSOR.length + d] += factor * of.of(d, energy);
        }
    }

    void writeMaxwellian(Cell cell, Object input, Object output) {
        Buffers.copy(input, (long) cell.index * moments.length, moments, 0, moments.length);
        if (take(cell) && !passes.maxwellian.fit(cell)) {
            throw refusal(cell, "no Maxwellian on the grid has them: it is too coarse or too narrow for that gas");
        }
        for (Species own : plan.species) {
            int a = own.number();
            for (int array = 0; array < own.arrays(); array++) {
                long first = plan.start(cell.index, own, array);
                if (cell.holds(own)) {
                    passes.slabs[a].writeProduct(passes.amount(cell, a, array), cell.gaussians[a], output, first);
                } else {
                    Buffers.clear(output, first, own.grid().size());
                }
            }
        }
    }

    /** Checks the moments and gives them to a cell. False if it is empty. */
    private boolean take(Cell cell) {
        cell.density = 0;
        for (int i = 0; i < moments.length; i++) {
            if (!Double.isFinite(moments[i]) || (i < species && moments[i] < 0)) {
                throw refusal(cell, "they must be finite, and no density negative");
            }
            cell.density += i < species ? moments[i] : 0;
        }
        for (int a = 0; a < species; a++) {
            cell.fractions[a] = cell.density > 0 ? moments[a] / cell.density : 0;
        }
        cell.temperature = plan.mixture.variance(0, moments[species + 3]);
        if (cell.density > 0 && !(cell.temperature > 0)) {
            throw refusal(cell, "the temperature, which is the last, must be positive");
        }
        for (int d = 0; d < 3; d++) {
            cell.velocity[d] = moments[species + d];
            if (cell.velocity[d] != 0 && plan.species[0].axis(d).mirrored()) {
                throw refusal(cell, "the gas cannot move along axis " + d + ", which is mirrored");
            }
        }
        return cell.density > 0;
    }

    private IllegalArgumentException refusal(Cell cell, String reason) {
        return new IllegalArgumentException(
                "cell " + cell.index + " has the moments " + Arrays.toString(moments) + ", but " + reason);
    }
}
