package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.algorithm.Workers;
import dev.sonine.simd.Vectors;
import dev.sonine.transform.SphericalLayout;
import java.util.function.Supplier;

/**
 * Runs the tasks of the directional algorithm. Each group of directions has its own place for its moments, and the fit
 * reads them in a fixed order, so no bit depends on the threads.
 */
final class DirectionalEvaluator implements Evaluator {
    private final DirectionalPlan plan;
    private final DirectionalTables tables;
    private final Workers<DirectionalWorker> workers;
    private final SphericalState spherical;
    private final PairRates[] rates;
    private final Vectors own;
    private final int size;
    private final Workers.Task<DirectionalWorker> groupTask = this::runGroup;
    private final Workers.Task<DirectionalWorker> fitTask = this::runFit;

    // What the tasks are at now.
    private int operands;
    private int fittedSpecies;

    DirectionalEvaluator(DirectionalPlan plan, DirectionalTables tables, Workers<DirectionalWorker> workers) {
        this.plan = plan;
        this.tables = tables;
        this.workers = workers;
        spherical = new SphericalState(tables.spherical);
        rates = tables.rates.stream().map(Supplier::get).toArray(PairRates[]::new);
        own = plan.allocator.allocate(plan.evaluatorSize());
        size = plan.basis.size();
    }

    @Override
    public void evaluate(double temperature, double[] c, double[] q, boolean share) {
        load(0, c);
        run(temperature, 1, q, share);
    }

    @Override
    public void evaluateBilinear(double temperature, double[] f, double[] g, double[] q) {
        load(0, f);
        load(1, g);
        run(temperature, 2, q, true);
    }

    @Override
    public SphericalState sphericalState() {
        return spherical;
    }

    private void load(int operand, double[] c) {
        for (int species = 0; species < plan.species; species++) {
            spherical.load(c, species * size);
            keep(operand, species);
        }
    }

    private void run(double temperature, int operandCount, double[] q, boolean share) {
        for (int pair = 0; pair < rates.length; pair++) {
            own.broadcast(plan.factor(pair), rates[pair].prepare(temperature));
        }
        boolean shared = share && plan.worthSharing();
        operands = operandCount;
        workers.forEach(plan.tasks(), shared, groupTask);
        for (int species = 0; species < plan.species; species++) {
            fittedSpecies = species;
            workers.forEach(plan.order + 1, shared, fitTask);
            spherical.storeSum(1.0 / operandCount, q, species * size);
        }
    }

    /** Copies the spherical coefficients into the layout that a turn reads, where no sine follows m = 0. */
    private void keep(int operand, int species) {
        SphericalLayout layout = spherical.layout();
        for (int l = 0; l <= plan.order; l++) {
            int modes = plan.state.columns(l);
            int from = layout.position(l, l);
            int to = plan.state(operand, species) + plan.state.start(l);
            int row = plan.state.bandOf(l).stride();
            own.rowScaling(tables.factors, 0)
                    .size(modes, 1)
                    .from(spherical.vectors(), from, layout.radialStride())
                    .into(to, 1, 0);
            own.rowScaling(tables.factors, 0)
                    .size(modes, 2 * l)
                    .from(spherical.vectors(), from + 1, layout.radialStride())
                    .into(to + 2 * row, 1, row);
        }
    }

    private void runGroup(int group, DirectionalWorker worker) {
        worker.runGroup(own, operands, rates, group);
    }

    private void runFit(int l, DirectionalWorker worker) {
        worker.fit(own, fittedSpecies, l, spherical);
    }
}
