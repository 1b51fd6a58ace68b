package dev.sonine.grid;

import dev.sonine.algorithm.Buffers;
import dev.sonine.dense.Norms;
import java.util.Arrays;

/**
 * A cell's way from the host's grid to coefficients, and its result's way back. With the share φ that a call removes of
 * the departure {@code h = f − M}, every call computes {@code kept f − φ h + E (P(φ h) + x)}:
 *
 * <pre>
 *                 kept   φ                  x
 * rates           0      ν                  r(δ)
 * implicit step   1      ν dt/(1 + ν dt)    δ' − δ
 * exact step      1      1 − exp(−ν dt)     δ' − δ
 * </pre>
 *
 * So the smooth gain is expanded, and the loss keeps every jump of f. One thread uses it at a time.
 */
final class CellPasses {
    /** Of the square of the largest spacing: a colder Maxwellian cannot have every velocity. */
    private static final double COLDEST = 0.25;

    final SlabPasses[] slabs;
    final Marginals marginals;
    final GridMaxwellian maxwellian;
    final ErrorEstimate errors;

    private final GridPlan plan;
    private final double[] whole;
    private final double[] removed;
    private final double[] gain;

    CellPasses(GridPlan plan) {
        this.plan = plan;
        slabs = Arrays.stream(plan.species)
                .map(species -> new SlabPasses(species, plan.order, plan.allocator))
                .toArray(SlabPasses[]::new);
        marginals = new Marginals(plan, slabs);
        maxwellian = new GridMaxwellian(plan.species);
        errors = new ErrorEstimate(plan, marginals);
        whole = new double[plan.model.basis().size()];
        removed = new double[whole.length];
        gain = new double[whole.length];
    }

    /** Finds all of a cell but x, and tells whether it holds gas. */
    boolean read(Call call, Cell cell) {
        // 1. The moments.
        marginals.read(call.input, cell.index);
        if (!marginals.setMoments(cell, true)) {
            return false;
        }
        double coarseness = marginals.coarseness(cell);
        double frameForGrid = marginals.frameForGrid(cell, coarseness);
        double coldest = COLDEST * coarseness;
        boolean isWarm = cell.temperature >= coldest;
        cell.temperature = Math.max(cell.temperature, coldest);
        // 2. The grid's Maxwellian.
        errors.ofGrid(cell, maxwellian.fit(cell) && isWarm, coarseness, frameForGrid);
        marginals.keepFrozenRotation(cell);
        // 3. The frame.
        plan.ladder.place(cell, Math.max(marginals.frameForGas(cell), frameForGrid));
        Arrays.fill(cell.departure, 0);
        Arrays.fill(cell.gain, 0);
        for (Species species : plan.species) {
            // 4. The loss frequency, which a species that is absent has too.
            plan.loss.fill(cell, species);
            toShare(call.job, cell.step, cell.removal[species.number()]);
            // 5. P h and P(φ h).
            if (cell.holds(species)) {
                project(call.input, cell, species);
            }
        }
        return true;
    }

    private static void toShare(Call.Job job, double step, SpeedTable table) {
        for (int knot = 0; knot < table.size; knot++) {
            double rate = table.values[knot];
            table.values[knot] = switch (job) {
                case IMPLICIT_STEP -> 1 / (1 + 1 / (rate * step));
                case EXACT_STEP -> -StrictMath.expm1(-rate * step);
                default -> rate;
            };
        }
    }

    private void project(Object input, Cell cell, Species species) {
        int a = species.number();
        slabs[a].prepareToProject(cell);
        for (int array = 0; array < species.arrays(); array++) {
            slabs[a].project(
                    cell, input, plan.start(cell.index, species, array), amount(cell, a, array), whole, removed);
            double factor = 1 / unit(cell, array);
            plan.layers[a].addArray(array, factor, whole, cell.departure);
            plan.layers[a].addArray(array, factor, removed, cell.gain);
        }
    }

    /** The sum of an array in the grid's Maxwellian. */
    double amount(Cell cell, int species, int array) {
        return cell.density * cell.fractions[species] * cell.rotationalMeans[species][array] * plan.energyUnits[array];
    }

    /** What a unit of an array's coefficients stands for. */
    private double unit(Cell cell, int array) {
        double unit = cell.density;
        for (int k = 0; k < array; k++) {
            unit *= cell.frame * plan.energyUnits[1];
        }
        return unit;
    }

    /** Writes the result of a cell whose gain is whole, as the cell that starts at a place in the output. */
    void write(Cell cell, Object input, double kept, Object output, long first) {
        if (!Double.isFinite(cell.density * Norms.euclidean(cell.gain))) {
            throw new ArithmeticException("the result of cell " + cell.index + " overflows");
        }
        for (Species species : plan.species) {
            int a = species.number();
            if (!cell.holds(species)) {
                leaveAlone(cell, species, input, kept, output, first);
                continue;
            }
            slabs[a].prepareToEvaluate(cell);
            for (int array = 0; array < species.arrays(); array++) {
                plan.layers[a].writeArray(array, cell.gain, gain);
                slabs[a].setGain(unit(cell, array), gain);
                long from = plan.start(cell.index, species, array);
                slabs[a].relax(cell, input, from, amount(cell, a, array), kept, output, first + species.offset(array));
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // A step in place passes one buffer twice.
    private void leaveAlone(Cell cell, Species species, Object input, double kept, Object output, long first) {
        int size = species.arrays() * species.grid().size();
        if (kept == 0) {
            Buffers.clear(output, first + species.offset(), size);
        } else if (output != input) {
            Buffers.copy(input, plan.start(cell.index, species, 0), (double[]) output, species.offset(), size);
        }
    }

    void writeFrequencies(Cell cell, Object output) {
        for (Species species : plan.species) {
            for (int array = 0; array < species.arrays(); array++) {
                slabs[species.number()].writeRemoval(cell, output, plan.start(cell.index, species, array));
            }
        }
    }
}
