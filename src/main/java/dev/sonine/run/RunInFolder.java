package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.TimeSettings;
import dev.sonine.estimate.EstimatedRun;
import dev.sonine.estimate.RunSearch;
import dev.sonine.io.text.InputException;
import dev.sonine.relaxation.DivergenceException;
import dev.sonine.relaxation.Evolution;
import dev.sonine.store.CaseIdentity;
import dev.sonine.store.Checkpoint;
import dev.sonine.store.MomentsFile;
import dev.sonine.store.OutputFolder;
import dev.sonine.system.OrderSearch.Trial;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** One call of a run in a folder, at the order of its case or at the one that a search finds. */
public final class RunInFolder {
    private final OutputFolder folder;
    private final Account account;
    private final @Nullable ForkJoinPool pool;

    /** What the files in the folder belong to, if a run can go on from it. */
    private Optional<Checkpoint> latest = Optional.empty();

    public RunInFolder(OutputFolder folder, Account account, @Nullable ForkJoinPool pool) {
        this.folder = folder;
        this.account = account;
        this.pool = pool;
    }

    /** Goes on from a checkpoint, or else starts anew. Returns false if the run was interrupted. */
    public boolean toTheEnd(Case first, Optional<Checkpoint> stored) {
        latest = stored;
        if (first.basis().tolerance().isEmpty()) {
            return attempt(first, Double.POSITIVE_INFINITY, "").result().orElseThrow();
        }
        double tolerance = first.basis().tolerance().getAsDouble();
        return RunSearch.from(Trajectory.setup(first), tolerance, account.talk()::println, (order, bar, shortfall) -> {
            if (order == first.spec().basis().order()) {
                return attempt(first, bar, shortfall);
            }
            try {
                return attempt(first.atOrder(order), bar, shortfall);
            } catch (InputException e) {
                throw new IllegalArgumentException(e.getMessage(), e);
            }
        });
    }

    /** Every refusal comes before any result is touched. */
    Trial<Optional<Boolean>> attempt(Case run, double bar, String shortfall) {
        Optional<Checkpoint> stored =
                latest.filter(from -> from.order() == run.spec().basis().order());
        try (EstimatedRun gas = stored.map(
                        from -> EstimatedRun.resume(Trajectory.setup(run), from.state(), from.companion(), pool))
                .orElseGet(() -> Trajectory.start(run, run.times().estimatesError(), pool))) {
            run.basis().tolerance().ifPresent(tolerance -> gas.chosenFor(tolerance, shortfall));
            Checkpoint from = stored.isPresent() ? stored.get() : first(run, gas);
            TimeSettings times = run.times().withOutputEvery(from.outputEvery());
            if (from.moments().rows() == 0) {
                checkStep(run, gas.evolution(), times);
                // First, so that a kill at any later moment leaves something to resume from.
                from.write(folder.resolve(OutputFolder.CHECKPOINT));
                folder.clear();
            }
            latest = Optional.empty();
            return new Run(run, times, gas, folder, from, account, bar)
                    .toTheEnd(paused -> latest = Optional.of(paused));
        } catch (DivergenceException e) {
            // Its advice may be a higher order, which the search has tried.
            throw shortfall.isEmpty() ? e : new RunFailure(e.getMessage() + "; but " + shortfall);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Checkpoint first(Case run, EstimatedRun gas) throws IOException {
        return new Checkpoint(
                CaseIdentity.of(run).settings(),
                run.times().outputEvery(),
                gas.evolution().snapshot(),
                gas.companionState(),
                MomentsFile.Mark.EMPTY,
                run.times().start(),
                Collections.nCopies(run.mixture().size(), List.of()),
                Checkpoint.Counts.NONE);
    }

    private static void checkStep(Case run, Evolution evolution, TimeSettings times) {
        try {
            evolution.checkStepTo(times.outputAfter(times.start()));
        } catch (IllegalArgumentException e) {
            throw run.refusal("time.step cannot be used: " + e.getMessage());
        }
    }
}
