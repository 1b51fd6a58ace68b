package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.TimeSettings;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.MixtureRelaxation;
import dev.sonine.run.Account;
import dev.sonine.run.Advice;
import dev.sonine.run.Companion;
import dev.sonine.run.Run;
import dev.sonine.run.Trajectory;
import dev.sonine.store.CaseIdentity;
import dev.sonine.store.Checkpoint;
import dev.sonine.store.MomentsFile;
import dev.sonine.store.OutputFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Decides whether, and from where, a {@link Run} starts. Every refusal comes before any result is touched. */
@Command(
        name = "run",
        description = "Relaxes a case, and writes moments.csv, report.html and a checkpoint.",
        footer = {
            "  sonine run examples/hard-spheres.toml",
            "  sonine run examples/hard-spheres.toml --set basis.order=24 --out finer",
            "  sonine run examples/hard-spheres.toml --resume --set time.end=12"
        })
final class RunCommand extends Subcommand {
    private static final int INTERRUPTED = 130;

    @Mixin
    CaseOptions options = new CaseOptions();

    @Mixin
    Threads threads = new Threads();

    @Mixin
    FolderOptions output = new FolderOptions();

    @Option(
            names = "--resume",
            description = "Goes on from the folder's checkpoint, to a later end if the case has one.")
    boolean resume;

    @Override
    public Integer call() throws IOException {
        if (resume && output.force) {
            throw new InputException(
                    "--resume keeps the earlier results and --force replaces them; give one of the two");
        }
        Case run = Case.read(options.document(), Case.Needs.TIME);
        PrintWriter talk = output.chatter(err());
        Account account = new Account(run, "run", threads.count, talk, err());
        Advice.about(run).forEach(account::warn);
        try (MixtureOperator operator = threads.operator(run.spec());
                OutputFolder folder = OutputFolder.open(output.pathFor(options.file), account::warn)) {
            folder.protect(run.dataFiles().values());
            Checkpoint from = startingPoint(run, folder, talk);
            TimeSettings times = run.times().withOutputEvery(from.outputEvery());
            MixtureRelaxation relaxation = Trajectory.resume(operator, from.state(), times.stepping());
            Optional<Companion> companion = from.companion().map(state -> new Companion(run, state, threads::operator));
            try {
                if (from.moments().rows() == 0) {
                    checkStep(relaxation, times);
                    // First, so that a kill at any later moment leaves something to resume from.
                    from.write(folder.resolve(OutputFolder.CHECKPOINT));
                    folder.clear();
                }

                return new Run(run, times, relaxation, companion, folder, from, account).toTheEnd() ? 0 : INTERRUPTED;
            } finally {
                companion.ifPresent(Companion::close);
            }
        }
    }

    private void checkStep(MixtureRelaxation relaxation, TimeSettings times) {
        try {
            relaxation.checkStepTo(times.outputAfter(times.start()));
        } catch (IllegalArgumentException e) {
            throw new InputException(options.file + ": time.step cannot be used: " + e.getMessage());
        }
    }

    private Checkpoint startingPoint(Case run, OutputFolder folder, PrintWriter talk) throws IOException {
        CaseIdentity identity = CaseIdentity.of(run);
        Path file = folder.resolve(OutputFolder.CHECKPOINT);
        if (resume && Files.exists(file)) {
            Checkpoint checkpoint = Checkpoint.read(file);
            checkMatches(run, identity, checkpoint, file);
            talk.println("Resuming at t = " + Numbers.round(checkpoint.state().time(), 6));
            return checkpoint;
        }
        output.checkReplaceable(
                folder,
                Files.exists(file) ? "; go on with --resume" : resume ? ", but no checkpoint to resume from" : "");
        if (resume) {
            err().println("warning: " + folder.path() + " has no checkpoint yet, so the run starts from the beginning");
        }
        return new Checkpoint(
                identity.settings(),
                run.times().outputEvery(),
                Trajectory.start(run),
                Companion.start(run),
                MomentsFile.Mark.EMPTY,
                run.times().start(),
                Collections.nCopies(run.mixture().size(), List.of()));
    }

    private static void checkMatches(Case run, CaseIdentity identity, Checkpoint checkpoint, Path file) {
        String refusal = "the checkpoint " + file + " belongs to a different case: ";
        identity.differenceFrom(checkpoint.settings()).ifPresent(difference -> {
            throw new InputException(refusal + difference);
        });
        TimeSettings times = run.times();
        // An interval that the case leaves open stays what it was, though the end may have moved.
        if (times.outputEveryIsGiven() && times.outputEvery() != checkpoint.outputEvery()) {
            throw new InputException(refusal + "time.output_every was " + Numbers.format(checkpoint.outputEvery())
                    + " and is now " + Numbers.format(times.outputEvery()));
        }
        if (times.end() < checkpoint.state().time()) {
            throw new InputException("the checkpoint " + file + " is at t = "
                    + Numbers.format(checkpoint.state().time()) + ", past time.end = "
                    + Numbers.format(times.end()));
        }
    }
}
