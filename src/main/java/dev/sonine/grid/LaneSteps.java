package dev.sonine.grid;

import dev.sonine.dense.Dense;
import dev.sonine.dense.Norms;
import dev.sonine.ode.ExponentialStep;
import dev.sonine.ode.ImplicitStep;
import dev.sonine.ode.ModalStep;
import java.util.Arrays;

/** Steps the departures of a cell in each lane, until the last is done. One thread uses it at a time. */
final class LaneSteps {
    /**
     * After so many times of the slowest mode nothing is left of it, even if the frame makes it look twice too fast.
     */
    private static final double FOR_EVER = 100;

    /** In units of the time of the fastest mode. Such a step is as good as any longer one, and overflows nothing. */
    private static final double LONGEST = 1e100;

    /** A trial that has grown by this much diverges, and would soon leave values in its lane that are not finite. */
    private static final double DIVERGED = 1e3;

    private final GridPlan plan;
    private final LaneRates rates;
    private final Harmonics harmonics;
    private final Lane[] lanes;
    private final double[][] hermite;
    private final double[][] harmonic;
    private final double[] unknowns;

    private final class Lane {
        final DecayModes modes;
        final ImplicitStep implicit = new ImplicitStep(plan.stateSize);
        final ExponentialStep exponential = new ExponentialStep(plan.stateSize);
        ModalStep step = implicit;
        ModalStep.State state = ModalStep.State.SOLVED;

        /** The step, times the density. */
        double duration;

        double limit;

        Lane(LinearParts linear) {
            modes = new DecayModes(plan, linear.modes, harmonics.counts);
        }

        void begin(Cell cell, double[] departure, boolean isImplicit) {
            modes.find(cell, plan.rung(cell.rung).linear());
            double longest = LONGEST / Math.max(1 / LONGEST, Norms.euclidean(modes.rates));
            duration = Math.min(cell.step * cell.density, longest);
            boolean reachesRest = !isImplicit && ExponentialStep.slowest(modes.rates) * duration > FOR_EVER;
            duration = reachesRest ? longest : duration;
            step = isImplicit || reachesRest ? implicit : exponential;
            modes.toUnknowns(departure, step.start);
            for (int i = 0; i < unknowns.length; i++) {
                step.decay[i] = duration * modes.rates[i];
            }
            limit = DIVERGED * (1 + Norms.euclidean(step.start));
            step.begin();
            state = ModalStep.State.RUNNING;
        }

        void take(double[] rate) {
            modes.toUnknowns(rate, unknowns);
            Dense.scale(duration, unknowns);
            state = step.take(unknowns);
            if (state == ModalStep.State.FAILED || !(Norms.euclidean(step.trial) < limit)) {
                state = ModalStep.State.FAILED;
                step.fallBack();
            }
        }

        void writeChange(double[] change) {
            for (int i = 0; i < unknowns.length; i++) {
                unknowns[i] = step.trial[i] - step.start[i];
            }
            modes.fromUnknowns(unknowns, change);
        }
    }

    /** @param linear that of any rung, for the order of its modes */
    LaneSteps(GridPlan plan, LaneRates rates, LinearParts linear) {
        this.plan = plan;
        this.rates = rates;
        harmonics = new Harmonics(plan, linear.modes);
        lanes = new Lane[plan.allocator.lanes()];
        Arrays.setAll(lanes, _ -> new Lane(linear));
        hermite = new double[lanes.length][plan.stateSize];
        harmonic = new double[lanes.length][plan.stateSize];
        unknowns = new double[plan.stateSize];
    }

    /** Adds the change of each cell's departure to its gain. The rates must have begun with these cells. */
    void step(Cell[] cells, int count, boolean isImplicit) {
        for (int lane = 0; lane < count; lane++) {
            System.arraycopy(cells[lane].departure, 0, hermite[lane], 0, plan.stateSize);
        }
        harmonics.fromHermite(hermite, harmonic, count);
        for (int lane = 0; lane < count; lane++) {
            lanes[lane].begin(cells[lane], harmonic[lane], isImplicit);
        }
        while (writeChanges(count)) {
            rates.evaluate(cells, count, hermite, hermite);
            harmonics.fromHermite(hermite, harmonic, count);
            for (int lane = 0; lane < count; lane++) {
                if (lanes[lane].state == ModalStep.State.RUNNING) {
                    lanes[lane].take(harmonic[lane]);
                }
            }
        }
        for (int lane = 0; lane < count; lane++) {
            Dense.addScaled(1, hermite[lane], cells[lane].gain);
            cells[lane].isSolved = lanes[lane].state == ModalStep.State.SOLVED;
        }
    }

    /** Writes what each trial changes of its departure, and tells whether any lane still runs. */
    private boolean writeChanges(int count) {
        boolean anyRuns = false;
        for (int lane = 0; lane < count; lane++) {
            lanes[lane].writeChange(harmonic[lane]);
            anyRuns |= lanes[lane].state == ModalStep.State.RUNNING;
        }
        harmonics.toHermite(harmonic, hermite, count);
        return anyRuns;
    }
}
