package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.Outputs;
import dev.sonine.casefile.TimeSettings;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.estimate.EstimatedRun;
import dev.sonine.estimate.RunSearch;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.DivergenceException;
import dev.sonine.relaxation.Evolution;
import dev.sonine.report.Picture;
import dev.sonine.report.Pictures;
import dev.sonine.store.Checkpoint;
import dev.sonine.store.Checkpoint.Counts;
import dev.sonine.store.ExportAxes;
import dev.sonine.store.Exports;
import dev.sonine.store.MomentsFile;
import dev.sonine.store.OutputFolder;
import dev.sonine.system.OrderSearch.Trial;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Takes a relaxation from a checkpoint to its end, keeping its folder fit to resume from at every moment. */
final class Run {
    private static final long CHECKPOINT_NANOS = 1_000_000_000;

    /** On a slow disk checkpoints come rarer, so that they take no more than this share of the time. */
    private static final int CHECKPOINT_SHARE = 50;

    private final Case run;
    private final TimeSettings times;
    private final Evolution evolution;
    private final EstimatedRun gas;
    private final OutputFolder folder;
    private final Checkpoint from;
    private final Counts earlier;
    private final Account account;
    private final RunSummary summary;
    private final MomentColumns columns;
    private final List<Pictures> pictures;
    private final Exports exports;
    private final double trialTolerance;

    private double lastRowTime;
    private long nextCheckpoint = System.nanoTime() + CHECKPOINT_NANOS;

    /** @param trialTolerance the estimate above which to give up, or infinity */
    Run(
            Case run,
            TimeSettings times,
            EstimatedRun gas,
            OutputFolder folder,
            Checkpoint from,
            Account account,
            double trialTolerance) {
        this.trialTolerance = trialTolerance;
        this.run = run;
        this.times = times;
        this.gas = gas;
        evolution = gas.evolution();
        this.folder = folder;
        this.from = from;
        this.account = account;
        Frame common = evolution.hasOwnFrames()
                ? run.start().frame()
                : from.state().species().getFirst().frame();
        columns = new MomentColumns(run, gas.companionOrder().isPresent());
        pictures = from.pictures().stream().map(Pictures::new).toList();
        ExportAxes axes = new ExportAxes(run, common, evolution.hasOwnFrames());
        exports = new Exports(folder, run, axes);
        // Taking up a state costs evaluations that an unbroken run would not make.
        earlier = from.moments().rows() == 0
                ? from.counts()
                : new Counts(
                        Math.max(0, from.counts().evaluations() - evolution.evaluations()),
                        from.counts().frameChanges());
        summary = new RunSummary(run, account, axes, earlier);
        lastRowTime = from.lastRowTime();
    }

    /**
     * A trial tells of itself, and writes its report, only if it stands. The result is false if it was interrupted.
     *
     * @param pause takes the state of a trial that is given up but could go on
     */
    Trial<Optional<Boolean>> toTheEnd(Consumer<Checkpoint> pause) throws IOException {
        Progress progress = new Progress(account.talk(), times);
        try (MomentsFile moments =
                        new MomentsFile(folder.resolve(OutputFolder.MOMENTS), columns.names(), from.moments());
                Interruption interruption = new Interruption()) {
            checkOutputs(moments);
            boolean onTrial = Double.isFinite(trialTolerance);
            if (!onTrial) {
                summary.printOpening(evolution);
            }
            if (moments.rows() == 0) {
                writeRow(moments);
            }
            try {
                advance(moments, progress, interruption);
            } catch (IllegalArgumentException | ArithmeticException e) {
                LeftOut cause = Collections.max(Losses.inRun(run, evolution));
                RunFailure failure =
                        cause.decides() ? new RunFailure(cause.warning()) : Trajectory.failure(e, evolution);
                finish(moments, "failed: " + failure.getMessage());
                // An order that does not fit ends a search, which then takes the best one below it.
                throw onTrial && e.getClass() == IllegalArgumentException.class ? e : failure;
            } catch (DivergenceException | RunFailure e) {
                if (onTrial && e instanceof DivergenceException) {
                    return RunSearch.givenUp(gas, true);
                }
                finish(moments, "failed: " + e.getMessage());
                throw e;
            } finally {
                progress.finish();
            }
            if (gas.errorEstimate() > trialTolerance) {
                // Its last row was spared the check on what is left out, which a run that goes on could miss.
                if (!Collections.max(Losses.inRun(run, evolution)).decides()) {
                    pause.accept(state(moments));
                }
                return RunSearch.givenUp(gas, false);
            }
            if (onTrial) {
                summary.printOpening(evolution);
            }
            boolean over = isOver();
            History history = finish(
                    moments,
                    !over ? "interrupted" : evolution.time() < times.end() ? "reached equilibrium" : "finished");
            summary.printClosing(over, gas, history, folder);
            return RunSearch.stands(over);
        }
    }

    private void checkOutputs(MomentsFile moments) throws IOException {
        if (moments.rows() > 0 && times.outputs() instanceof Outputs.Listed(List<Double> listed)) {
            double[] written = new History(moments, run).times();
            listed.stream()
                    .filter(time -> time < evolution.time() && Arrays.binarySearch(written, time + 0.0) < 0)
                    .findFirst()
                    .ifPresent(time -> {
                        throw new InputException("time.outputs has " + Numbers.format(time)
                                + ", but the run passed that without a row, and is at t = "
                                + Numbers.format(evolution.time()) + "; take it out, or start again with --force");
                    });
        }
    }

    private boolean isOver() {
        return evolution.time() == lastRowTime && Trajectory.isOver(times, evolution);
    }

    private void advance(MomentsFile moments, Progress progress, Interruption interruption) throws IOException {
        double target = times.outputAfter(lastRowTime);
        while (gas.errorEstimate() <= trialTolerance && !isOver() && !interruption.requested()) {
            Trajectory.checkRows(moments.rows());
            if (!gas.stepTowards(target)) {
                writeRow(moments);
                target = times.outputAfter(target);
            }
            progress.update(evolution);
            if (System.nanoTime() - nextCheckpoint > 0 && gas.errorEstimate() <= trialTolerance) {
                checkpoint(moments);
            }
        }
    }

    /** The row comes last: a checkpoint that counts it can then rely on the files that go with it. */
    private void writeRow(MomentsFile moments) throws IOException {
        List<Distribution> species = evolution.species();
        Map<String, Double> row = columns.row(evolution.time(), species);
        columns.addWork(row, evolution.work());
        double[] estimates = gas.estimate();
        List<LeftOut> leftOut = leftOut();
        Arrays.setAll(estimates, a -> estimates[a] + leftOut.get(a).share());
        if (gas.companionOrder().isPresent()) {
            columns.addEstimates(row, estimates);
        }
        exports.write(moments.rows(), species);
        run.start().present().forEach(a -> pictures.get(a).add(moments.rows(), evolution.time(), species.get(a)));
        moments.append(row);
        lastRowTime = evolution.time();
    }

    /** By species. It ends a run whose result it decides, but for a trial that is given up anyway. */
    private List<LeftOut> leftOut() {
        List<LeftOut> leftOut = Losses.inRun(run, evolution);
        LeftOut worst = Collections.max(leftOut);
        if (worst.decides() && gas.errorEstimate() <= trialTolerance) {
            throw new RunFailure("by t = " + Numbers.round(evolution.time(), 4) + ", " + worst.warning());
        }
        return leftOut;
    }

    /** An absent species has none. */
    private List<List<Picture>> allPictures() {
        return pictures.stream().map(Pictures::all).toList();
    }

    private Checkpoint state(MomentsFile moments) throws IOException {
        return new Checkpoint(
                from.settings(),
                times.outputEvery(),
                evolution.snapshot(),
                gas.companionState(),
                moments.mark(),
                lastRowTime,
                allPictures(),
                earlier.plus(evolution));
    }

    private void checkpoint(MomentsFile moments) throws IOException {
        long start = System.nanoTime();
        state(moments).write(folder.resolve(OutputFolder.CHECKPOINT));
        long now = System.nanoTime();
        nextCheckpoint = now + Math.max(CHECKPOINT_NANOS, CHECKPOINT_SHARE * (now - start));
    }

    private History finish(MomentsFile moments, String status) throws IOException {
        checkpoint(moments);
        History history = new History(moments, run);
        if (gas.companionOrder().isPresent()) {
            gas.recall(history.largestBySpecies(MomentColumns.ERROR_ESTIMATE));
        }
        exports.finish(history.times(), evolution.species());
        Map<String, Object> record = summary.record(status, gas, history);
        Account.write(folder, new RunReport(run, columns, history, record).page(account, allPictures()), record);
        return history;
    }
}
