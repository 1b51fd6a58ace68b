package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.TimeSettings;
import dev.sonine.distribution.Basis;
import dev.sonine.io.text.InputException;
import dev.sonine.relaxation.DivergenceException;
import dev.sonine.relaxation.Evolution;
import dev.sonine.store.CaseIdentity;
import dev.sonine.store.Checkpoint;
import dev.sonine.store.MomentsFile;
import dev.sonine.store.OutputFolder;
import dev.sonine.system.Orders;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * One call of a run in a folder. With {@code basis.order = "auto"} it climbs the ladder of orders: each is run in
 * earnest and given up at its first row above the tolerance, so the one that stands is not run twice.
 */
public final class RunInFolder {
    /** The search ends here, since what is left is likely the cut of the layers, and higher orders would take hours. */
    private static final int HIGHEST_FOR_MOLECULES = 32;

    private final OutputFolder folder;
    private final Account account;
    private final @Nullable ForkJoinPool pool;

    public RunInFolder(OutputFolder folder, Account account, @Nullable ForkJoinPool pool) {
        this.folder = folder;
        this.account = account;
        this.pool = pool;
    }

    /** Goes on from a checkpoint, or else starts anew. Returns false if the run was interrupted. */
    public boolean toTheEnd(Case first, Optional<Checkpoint> stored) throws IOException {
        double tolerance = first.basis().tolerance().orElse(Double.POSITIVE_INFINITY);
        Case run = first;
        Optional<Checkpoint> from = stored;
        while (true) {
            int order = run.spec().basis().order();
            boolean isLast =
                    order + Orders.GAP > (run.mixture().hasMolecules() ? HIGHEST_FOR_MOLECULES : Basis.MAX_ORDER);
            Run.End end;
            try {
                end = attempt(run, from, isLast ? Double.POSITIVE_INFINITY : tolerance);
            } catch (InputException | IllegalArgumentException | DivergenceException e) {
                if (order == first.spec().basis().order()) {
                    throw e;
                }
                account.warn("order " + order + " cannot be used: " + e.getMessage());
                end = attempt(run.atOrder(order - Orders.GAP), Optional.empty(), Double.POSITIVE_INFINITY);
            }
            if (end != Run.End.TOO_COARSE) {
                return end == Run.End.OVER;
            }
            account.talk()
                    .println("Order " + order + " misses basis.tolerance, so order " + (order + Orders.GAP)
                            + " is tried");
            run = run.atOrder(order + Orders.GAP);
            from = Optional.empty();
        }
    }

    /** Every refusal comes before any result is touched. */
    private Run.End attempt(Case run, Optional<Checkpoint> stored, double trialTolerance) throws IOException {
        Optional<Companion> companion = Optional.empty();
        try (Evolution evolution = stored.map(
                        from -> Trajectory.builder(run, pool).resume(from.state()))
                .orElseGet(() -> Trajectory.start(run, pool))) {
            companion = stored.isPresent()
                    ? stored.get().companion().map(state -> Companion.resume(run, state, pool))
                    : run.times().estimatesError() ? Optional.of(Companion.start(run, pool)) : Optional.empty();
            Checkpoint from = stored.isPresent() ? stored.get() : first(run, evolution, companion);
            TimeSettings times = run.times().withOutputEvery(from.outputEvery());
            if (from.moments().rows() == 0) {
                checkStep(run, evolution, times);
                // First, so that a kill at any later moment leaves something to resume from.
                from.write(folder.resolve(OutputFolder.CHECKPOINT));
                folder.clear();
            }
            return new Run(run, times, evolution, companion, folder, from, account, trialTolerance).toTheEnd();
        } finally {
            companion.ifPresent(Companion::close);
        }
    }

    private static Checkpoint first(Case run, Evolution evolution, Optional<Companion> companion) throws IOException {
        return new Checkpoint(
                CaseIdentity.of(run).settings(),
                run.times().outputEvery(),
                evolution.snapshot(),
                companion.map(Companion::state),
                MomentsFile.Mark.EMPTY,
                run.times().start(),
                Collections.nCopies(run.mixture().size(), List.of()));
    }

    private static void checkStep(Case run, Evolution evolution, TimeSettings times) {
        try {
            evolution.checkStepTo(times.outputAfter(times.start()));
        } catch (IllegalArgumentException e) {
            throw new InputException(run.document().path() + ": time.step cannot be used: " + e.getMessage());
        }
    }
}
