package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.simd.Coupling;
import dev.sonine.simd.Vectors;

/** Computes {@code dc/dt} for one cell in each lane. One thread uses an evaluator at a time. */
public final class BatchEvaluator {
    private final BatchLayout layout;
    private final BatchTables.Pair[] pairs;
    private final SphericalState spherical;
    private final Vectors work;
    private final int species;
    private final int size;

    /** By lane. */
    private final double[] temperatures;

    private final double[][] states;
    private final double[][] rates;

    BatchEvaluator(BatchPlan plan, BatchTables tables) {
        layout = plan.layout;
        pairs = tables.pairs;
        spherical = new SphericalState(tables.spherical);
        work = plan.allocator.allocate(layout.size);
        for (int n = 0; n < layout.modes(0); n++) {
            work.broadcast(layout.ones + n, 1);
            work.broadcast(layout.minusOnes + n, -1);
        }
        species = plan.kernels.mixture().size();
        size = plan.basis.size();
        temperatures = new double[plan.cells()];
        states = new double[plan.cells()][species * size];
        rates = new double[plan.cells()][species * size];
    }

    /** Sets a lane's frame, and returns the array that its state must be written to. */
    public double[] prepare(int lane, double temperature) {
        temperatures[lane] = temperature;
        return states[lane];
    }

    public double[] rates(int lane) {
        return rates[lane];
    }

    /** A lane that was not prepared repeats its last cell, which no other lane can notice. */
    public void evaluate() {
        // 1. To complex spherical harmonics.
        for (int a = 0; a < species; a++) {
            spherical.loadLanes(states, a * size);
            toComplex(layout.state(a));
        }
        // 2 and 3. Couple the harmonics of each pair, and mix their radial modes.
        work.clear(layout.rate(0, 0, 0), species * layout.ratesSize);
        for (BatchTables.Pair pair : pairs) {
            for (int lane = 0; lane < temperatures.length; lane++) {
                work.set(layout.factor, lane, Evaluator.rate(pair.beta(), pair.varianceRatio() * temperatures[lane]));
            }
            work.scaleRows(
                    work, layout.factor, 1, layout.stateSize, work, layout.state(pair.first()), 0, layout.scaled, 0, 1);
            for (Coupling coupling : pair.couplings()) {
                work.addCoupled(coupling);
            }
        }
        // 4. Back to Hermite coefficients.
        for (int a = 0; a < species; a++) {
            fromComplex(a);
            spherical.storeLanes(rates, a * size);
        }
    }

    /**
     * The imaginary part at m = 0 is a zero that nothing writes to, and {@code Z_(-m)} is the conjugate of {@code Z_m}.
     */
    private void toComplex(int state) {
        Vectors source = spherical.vectors();
        int nStride = spherical.layout().radialStride();
        for (int l = 0; l <= layout.order; l++) {
            int modes = layout.modes(l);
            for (int m = -l; m <= l; m++) {
                int cosine = spherical.layout().position(l, l) + Math.max(0, 2 * Math.abs(m) - 1);
                int to = state + layout.harmonic(l, m);
                work.scaleRows(work, layout.ones, modes, 1, source, cosine, nStride, to, 2, 0);
                if (m != 0) {
                    work.scaleRows(
                            work,
                            m > 0 ? layout.ones : layout.minusOnes,
                            modes,
                            1,
                            source,
                            cosine + 1,
                            nStride,
                            to + 1,
                            2,
                            0);
                }
            }
        }
    }

    private void fromComplex(int of) {
        Vectors target = spherical.vectors();
        int nStride = spherical.layout().radialStride();
        for (int l = 0; l <= layout.order; l++) {
            int modes = layout.modes(l);
            int from = layout.rate(of, l, 0);
            int to = spherical.layout().position(l, l);
            target.scaleRows(work, layout.ones, modes, 1, work, from, layout.rateStride(l), to, nStride, 1);
            target.scaleRows(work, layout.ones, modes, 2 * l, work, from + 2, layout.rateStride(l), to + 1, nStride, 1);
        }
    }
}
