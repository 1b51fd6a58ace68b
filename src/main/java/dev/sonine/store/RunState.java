package dev.sonine.store;

import dev.sonine.distribution.Distribution;
import dev.sonine.relaxation.Relaxation.Snapshot;
import java.util.List;

/**
 * Where a relaxation of one or more species stands.
 *
 * @param nextStep the adaptive step to try next, or 0 to choose one
 */
public record RunState(double time, double nextStep, List<Distribution> species) {
    public RunState {
        if (!Double.isFinite(time) || !Double.isFinite(nextStep) || nextStep < 0 || species.isEmpty()) {
            throw new IllegalArgumentException("a state needs a finite time, a step of 0 or more, and a species");
        }
    }

    public static RunState of(Snapshot snapshot) {
        return new RunState(snapshot.time(), snapshot.nextStep(), List.of(snapshot.state()));
    }

    /** For one gas. */
    public Snapshot snapshot() {
        return new Snapshot(time, species.getFirst(), nextStep);
    }

    /** Whether the run has the equilibrium correction. */
    public boolean isCorrected() {
        return species.getFirst().equilibrium().isPresent();
    }
}
