package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.TimeSettings;
import dev.sonine.distribution.Distribution;
import dev.sonine.relaxation.DivergenceException;
import dev.sonine.relaxation.MixtureRelaxation;
import dev.sonine.report.Picture;
import dev.sonine.report.Pictures;
import dev.sonine.store.Checkpoint;
import dev.sonine.store.Exports;
import dev.sonine.store.MomentsFile;
import dev.sonine.store.OutputFolder;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes a relaxation from a checkpoint to its end, keeping its folder fit to resume from at every moment. */
public final class Run {
    private static final long CHECKPOINT_NANOS = 1_000_000_000;

    /** On a slow disk checkpoints come rarer, so that they take no more than this share of the time. */
    private static final int CHECKPOINT_SHARE = 50;

    private final Case run;
    private final TimeSettings times;
    private final MixtureRelaxation relaxation;
    private final Optional<Companion> companion;
    private final OutputFolder folder;
    private final Checkpoint from;
    private final Account account;
    private final RunSummary summary;
    private final MomentColumns columns;
    private final List<Pictures> pictures;
    private final Exports exports;
    private double lastRowTime;
    private long nextCheckpoint = System.nanoTime() + CHECKPOINT_NANOS;

    public Run(
            Case run,
            TimeSettings times,
            MixtureRelaxation relaxation,
            Optional<Companion> companion,
            OutputFolder folder,
            Checkpoint from,
            Account account) {
        this.run = run;
        this.times = times;
        this.relaxation = relaxation;
        this.companion = companion;
        this.folder = folder;
        this.from = from;
        this.account = account;
        summary = new RunSummary(run, account);
        columns = new MomentColumns(run, companion.isPresent());
        pictures = from.pictures().stream().map(Pictures::new).toList();
        exports = new Exports(folder, run);
        lastRowTime = from.lastRowTime();
    }

    /** Returns false if the run was interrupted. */
    public boolean toTheEnd() throws IOException {
        Progress progress = new Progress(account.talk(), times);
        try (MomentsFile moments =
                        new MomentsFile(folder.resolve(OutputFolder.MOMENTS), columns.names(), from.moments());
                Interruption interruption = new Interruption()) {
            summary.printOpening(relaxation.species().getFirst());
            if (moments.rows() == 0) {
                writeRow(moments);
            }
            try {
                advance(moments, progress, interruption);
            } catch (DivergenceException | RunFailure e) {
                finish(moments, "failed: " + e.getMessage());
                throw e;
            } finally {
                progress.finish();
            }
            boolean over = isOver();
            History history = finish(
                    moments,
                    !over ? "interrupted" : relaxation.time() < times.end() ? "reached equilibrium" : "finished");
            summary.printClosing(over, relaxation, companion, history, folder);
            return over;
        }
    }

    private boolean isOver() {
        return relaxation.time() == lastRowTime && Trajectory.isOver(times, relaxation);
    }

    private void advance(MomentsFile moments, Progress progress, Interruption interruption) throws IOException {
        double target = times.outputAfter(lastRowTime);
        while (!isOver() && !interruption.requested()) {
            Trajectory.checkRows(moments.rows());
            // The companion follows only once the run stands at an output, so it is never past a checkpoint's time.
            if (relaxation.time() < target) {
                relaxation.stepTowards(target);
            } else if (companion.isPresent() && companion.get().isBefore(target)) {
                companion.get().stepTowards(target);
            } else {
                writeRow(moments);
                target = times.outputAfter(target);
            }
            progress.update(relaxation);
            if (System.nanoTime() - nextCheckpoint > 0) {
                checkpoint(moments);
            }
        }
    }

    /** The row comes last: a checkpoint that counts it can then rely on the files that go with it. */
    private void writeRow(MomentsFile moments) throws IOException {
        List<Distribution> species = relaxation.species();
        Map<String, Double> row = columns.row(relaxation.time(), species);
        companion.ifPresent(other -> columns.addEstimates(row, other.changesFrom(species)));
        exports.write(moments.rows(), species);
        run.start().present().forEach(a -> pictures.get(a).add(moments.rows(), relaxation.time(), species.get(a)));
        moments.append(row);
        lastRowTime = relaxation.time();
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
                        relaxation.snapshot(),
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
        exports.finish(history.times(), relaxation.species());
        Map<String, Object> record = summary.record(status, relaxation, companion, history);
        Account.write(folder, new RunReport(run, columns, history, record).page(account, allPictures()), record);
        return history;
    }
}
