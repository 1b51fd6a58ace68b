package dev.sonine.run.steady;

import dev.sonine.algorithm.MachineMemory;
import dev.sonine.casefile.Case;
import dev.sonine.collision.SolverException;
import dev.sonine.io.text.Numbers;
import dev.sonine.run.Account;
import dev.sonine.run.Interruption;
import dev.sonine.run.ProgressLine;
import dev.sonine.run.RunFailure;
import dev.sonine.store.OutputFolder;
import dev.sonine.store.Staging;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;

/**
 * Solves steady problems in turn, and loses no work: a failure or Ctrl-C keeps those that are solved, and earlier
 * results give way only to a whole list that is whole on the disk.
 */
public final class SteadyList<R extends SteadyResult> {
    /** After Ctrl-C only the list's table and page are left to write. */
    private static final int SECONDS_TO_SAVE = 60;

    private final Account account;
    private final SteadyProblems<R> problems;
    private final Tally<R> tally;
    private final SteadyFiles<R> files;
    private final ProgressLine progress;
    private final ForkJoinPool pool;

    public SteadyList(Case run, Account account, SteadyProblems<R> problems) {
        this.account = account;
        this.problems = problems;
        tally = new Tally<>(problems);
        files = new SteadyFiles<>(run, account, problems, tally);
        progress = new ProgressLine(account.talk());
        pool = new ForkJoinPool(account.threads());
    }

    /** Ends in a {@link RunFailure} if any problem has no result that can be trusted. */
    public void into(OutputFolder folder) throws IOException {
        account.printOpening(files.order(), problems.describe());
        boolean hasEarlier = !folder.results().isEmpty();
        try (Interruption interruption = new Interruption(SECONDS_TO_SAVE);
                Staging staging = new Staging(folder)) {
            try {
                solveAll(staging.folder(), interruption);
            } catch (IOException e) {
                throw hasEarlier ? new IOException(e.getMessage() + ". " + spared(folder) + ".", e) : e;
            } finally {
                // Closing would wait for a problem that Ctrl-C has abandoned.
                pool.shutdown();
            }
            String aftermath = keep(staging, folder, hasEarlier);
            if (!tally.untried().isEmpty()) {
                // The JVM ends when the interruption is closed, before a failure could be printed.
                account.print(List.copyOf(tally.failures.values()));
                account.print(List.of(tally.status() + ". " + aftermath + "."));
            } else if (!tally.failures.isEmpty()) {
                throw failure(aftermath);
            }
        }
    }

    private void solveAll(OutputFolder staged, Interruption interruption) throws IOException {
        for (double value : problems.values()) {
            Optional<R> result = attempt(value, interruption);
            if (result.isPresent()) {
                tally.results.put(value, result.get());
                files.writeOne(staged, value, result.get());
            }
            if (tally.isList() && !tally.untried().contains(value)) {
                account.talk()
                        .println("  " + tally.name(value) + ": "
                                + result.map(SteadyList::oneLine).orElse("failed"));
            }
            if (interruption.requested()) {
                break;
            }
        }
        if (tally.isList() && !tally.results.isEmpty()) {
            files.writeList(staged);
        }
    }

    private static String oneLine(SteadyResult result) {
        return result.headline() + ", error estimate " + Numbers.round(result.errorEstimate(), 2) + " at order "
                + result.order();
    }

    /** Empty after a failure, which is noted, and after an interruption. */
    private Optional<R> attempt(double value, Interruption interruption) {
        try {
            return interruption.await(() -> solve(value, interruption));
        } catch (SolverException e) {
            tally.failures.put(value, String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException | OutOfMemoryError e) {
            // One problem that outgrows the memory must not cost the rest of a list.
            if (!tally.isList()) {
                throw e;
            }
            tally.failures.put(value, "at " + tally.name(value) + ", " + reason(e));
        } finally {
            progress.erase();
        }
        return Optional.empty();
    }

    private static String reason(Throwable failure) {
        if (failure instanceof OutOfMemoryError error) {
            return MachineMemory.isOfHeap(error)
                    ? "the heap ran out; lower the order, or raise -Xmx in SONINE_OPTS"
                    : "the system refused memory outside the heap; lower the order";
        }
        return String.valueOf(failure.getMessage());
    }

    private R solve(double value, Interruption interruption) {
        return problems.solve(value, account.threads() == 1 ? null : pool, line -> {
            if (interruption.requested()) {
                throw new CancellationException();
            }
            if (progress.isDue()) {
                progress.show(tally.name(value) + ": " + line);
            }
        });
    }

    /** Moves what was solved to its place, and returns a sentence on where an unfinished list stands. */
    private String keep(Staging staging, OutputFolder folder, boolean hasEarlier) throws IOException {
        if (tally.results.isEmpty()) {
            return "Nothing was written" + (hasEarlier ? ". " + spared(folder) : "");
        }
        String solved = "the " + problems.words().plural() + " that were solved";
        if (hasEarlier && !tally.isWhole()) {
            Path aside = staging.setAside();
            account.print(tally.warnings());
            return spared(folder) + ", and " + aside + " holds " + solved;
        }
        staging.replaceResults();
        String count = tally.results.size() + " of " + problems.values().size() + " "
                + problems.words().plural() + " ";
        account.printClosing(
                "Solved " + (tally.isList() ? count : "") + "in " + account.wallTime(),
                tally.isList() ? List.of() : tally.solved().getFirst().summary(),
                folder);
        account.print(tally.warnings());
        return folder.path() + " holds only " + solved;
    }

    private static String spared(OutputFolder folder) {
        return "The earlier results in " + folder.path() + " are as they were";
    }

    private RunFailure failure(String aftermath) {
        return new RunFailure((tally.isList() ? "no profile at " + tally.names(tally.failures.keySet()) + ":\n  " : "")
                + String.join("\n  ", tally.failures.values())
                + "\nThe keys are " + problems.words().keys() + ". " + aftermath + ".");
    }
}
