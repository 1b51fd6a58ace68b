package dev.sonine.algorithm.batch;

import dev.sonine.model.Coupling;
import dev.sonine.simd.Vectors;
import java.util.Arrays;

/** Computes {@code dc/dt} for one cell in each lane. One thread uses an evaluator at a time. */
public abstract class BatchEvaluator {
    final Vectors work;
    final int lanes;

    /** By cell. */
    final double[][] states;

    final double[][] rates;
    private final double[] temperatures;
    private final int factors;
    private final Coupling[] laws;

    /** @param factors where the tables expect each cell's factor */
    BatchEvaluator(BatchPlan plan, int vectors, int factors) {
        this.factors = factors;
        work = plan.allocator.allocate(vectors);
        lanes = plan.allocator.lanes();
        laws = plan.pairs.stream().map(SpeciesPair::lead).toArray(Coupling[]::new);
        temperatures = new double[plan.cells()];
        Arrays.fill(temperatures, 1);
        states = new double[plan.cells()][plan.model.size()];
        rates = new double[plan.cells()][plan.model.size()];
    }

    /** Sets a cell's frame, and returns the array that its state must be written to. */
    public double[] prepare(int cell, double temperature) {
        temperatures[cell] = temperature;
        return states[cell];
    }

    public double[] rates(int cell) {
        return rates[cell];
    }

    /** Evaluates the first cells. The other lanes hold earlier ones, which no cell can notice. */
    public void evaluate(FrameRates frame, int cells) {
        int width = Math.ceilDiv(cells, lanes);
        // 1. To spherical harmonics.
        load(width);
        // 2 and 3. Couple the harmonics of each pair, and mix their radial modes.
        for (int pair = 0; pair < laws.length; pair++) {
            double beta = laws[pair].isRefilled() ? 0 : laws[pair].kernel().beta();
            double variance = laws[pair].variance(1);
            double factor = 0;
            for (int cell = 0; cell < width * lanes; cell++) {
                if (cell == 0 || temperatures[cell] != temperatures[cell - 1]) {
                    factor = Coupling.rate(beta, variance * temperatures[cell]);
                }
                work.set(factors + cell / lanes, cell % lanes, factor);
            }
            frame.pairs[pair].add(work, width);
        }
        // 4. Back to the caller's coefficients.
        store(width);
    }

    /** Takes in the states of so many vectors of cells, and clears their rates. */
    abstract void load(int width);

    abstract void store(int width);
}
