package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.TimeSettings;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.relaxation.DivergenceException;
import dev.sonine.relaxation.Evolution;
import dev.sonine.report.Picture;
import dev.sonine.report.Pictures;
import dev.sonine.scattering.OutOfRangeException;
import dev.sonine.store.Checkpoint;
import dev.sonine.store.Exports;
import dev.sonine.store.MomentsFile;
import dev.sonine.store.OutputFolder;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes a relaxation from a checkpoint to its end, keeping its folder fit to resume from at every moment. */
final class Run {
    /** Why it stopped. */
    enum End {
        OVER,
        INTERRUPTED,
        TOO_COARSE
    }

    private static final long CHECKPOINT_NANOS = 1_000_000_000;

    /** On a slow disk checkpoints come rarer, so that they take no more than this share of the time. */
    private static final int CHECKPOINT_SHARE = 50;

    private final Case run;
    private final TimeSettings times;
    private final Evolution evolution;
    private final Optional<Companion> companion;
    private final OutputFolder folder;
    private final Checkpoint from;
    private final Account account;
    private final RunSummary summary;
    private final MomentColumns columns;
    private final List<Pictures> pictures;
    private final Exports exports;
    private final double trialTolerance;
    private double largestEstimate;
    private double lastRowTime;
    private long nextCheckpoint = System.nanoTime() + CHECKPOINT_NANOS;

    /** @param trialTolerance the estimate above which to give up, or infinity */
    Run(
            Case run,
            TimeSettings times,
            Evolution evolution,
            Optional<Companion> companion,
            OutputFolder folder,
            Checkpoint from,
            Account account,
            double trialTolerance) {
        this.trialTolerance = trialTolerance;
        this.run = run;
        this.times = times;
        this.evolution = evolution;
        this.companion = companion;
        this.folder = folder;
        this.from = from;
        this.account = account;
        Frame common = evolution.hasOwnFrames()
                ? run.start().frame()
                : from.state().species().getFirst().frame();
        summary = new RunSummary(run, account, common);
        columns = new MomentColumns(run, companion.isPresent());
        pictures = from.pictures().stream().map(Pictures::new).toList();
        exports = new Exports(folder, run, common, evolution.hasOwnFrames());
        lastRowTime = from.lastRowTime();
    }

    /** A trial tells of itself, and writes its report, only if it stands. */
    End toTheEnd() throws IOException {
        Progress progress = new Progress(account.talk(), times);
        try (MomentsFile moments =
                        new MomentsFile(folder.resolve(OutputFolder.MOMENTS), columns.names(), from.moments());
                Interruption interruption = new Interruption()) {
            boolean onTrial = Double.isFinite(trialTolerance);
            if (!onTrial) {
                summary.printOpening(evolution);
            }
            if (moments.rows() == 0) {
                writeRow(moments);
            }
            try {
                advance(moments, progress, interruption);
            } catch (OutOfRangeException e) {
                RunFailure failure = Trajectory.leftRange(e);
                finish(moments, "failed: " + failure.getMessage());
                throw failure;
            } catch (DivergenceException | RunFailure e) {
                if (onTrial && e instanceof DivergenceException) {
                    return End.TOO_COARSE;
                }
                finish(moments, "failed: " + e.getMessage());
                throw e;
            } finally {
                progress.finish();
            }
            if (largestEstimate > trialTolerance) {
                return End.TOO_COARSE;
            }
            if (onTrial) {
                summary.printOpening(evolution);
            }
            boolean over = isOver();
            History history = finish(
                    moments,
                    !over ? "interrupted" : evolution.time() < times.end() ? "reached equilibrium" : "finished");
            summary.printClosing(over, evolution, companion, history, folder);
            return over ? End.OVER : End.INTERRUPTED;
        }
    }

    private boolean isOver() {
        return evolution.time() == lastRowTime && Trajectory.isOver(times, evolution);
    }

    private void advance(MomentsFile moments, Progress progress, Interruption interruption) throws IOException {
        double target = times.outputAfter(lastRowTime);
        while (largestEstimate <= trialTolerance && !isOver() && !interruption.requested()) {
            Trajectory.checkRows(moments.rows());
            // The companion follows only once the run stands at an output, so it is never past a checkpoint's time.
            if (evolution.time() < target) {
                evolution.stepTowards(target);
            } else if (companion.isPresent() && companion.get().isBefore(target)) {
                companion.get().stepTowards(target);
            } else {
                writeRow(moments);
                target = times.outputAfter(target);
            }
            progress.update(evolution);
            if (System.nanoTime() - nextCheckpoint > 0 && largestEstimate <= trialTolerance) {
                checkpoint(moments);
            }
        }
    }

    /** The row comes last: a checkpoint that counts it can then rely on the files that go with it. */
    private void writeRow(MomentsFile moments) throws IOException {
        List<Distribution> species = evolution.species();
        Map<String, Double> row = columns.row(evolution.time(), species);
        columns.addWork(row, evolution.work());
        companion.ifPresent(other ->
                columns.addEstimates(row, moments.rows() == 0 ? other.changesFrom(species) : other.estimates(species)));
        largestEstimate = Math.max(largestEstimate, row.getOrDefault(MomentColumns.ERROR_ESTIMATE, 0.0));
        exports.write(moments.rows(), species);
        run.start().present().forEach(a -> pictures.get(a).add(moments.rows(), evolution.time(), species.get(a)));
        moments.append(row);
        lastRowTime = evolution.time();
    }

    /** An absent species has none. */
    private List<List<Picture>> allPictures() {
        return pictures.stream().map(Pictures::all).toList();
    }

    private void checkpoint(MomentsFile moments) throws IOException {
        long start = System.nanoTime();
        new Checkpoint(
                        from.settings(),
                        times.outputEvery(),
                        evolution.snapshot(),
                        companion.map(Companion::state),
                        moments.mark(),
                        lastRowTime,
                        allPictures())
                .write(folder.resolve(OutputFolder.CHECKPOINT));
        long now = System.nanoTime();
        nextCheckpoint = now + Math.max(CHECKPOINT_NANOS, CHECKPOINT_SHARE * (now - start));
    }

    private History finish(MomentsFile moments, String status) throws IOException {
        checkpoint(moments);
        History history = new History(moments, run);
        exports.finish(history.times(), evolution.species());
        Map<String, Object> record = summary.record(status, evolution, companion, history);
        Account.write(folder, new RunReport(run, columns, history, record).page(account, allPictures()), record);
        return history;
    }
}
