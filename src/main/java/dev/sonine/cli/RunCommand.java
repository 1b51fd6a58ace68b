package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.TimeSettings;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.run.Account;
import dev.sonine.run.Advice;
import dev.sonine.run.RunInFolder;
import dev.sonine.store.CaseIdentity;
import dev.sonine.store.Checkpoint;
import dev.sonine.store.OutputFolder;
import dev.sonine.store.ResultFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Decides whether, and from where, a run starts. */
@Command(
        name = "run",
        description = "Relaxes a case, and writes moments.csv, report.html and a checkpoint.",
        footer = {
            "  sonine run examples/hard-spheres.toml",
            "  sonine run examples/hard-spheres.toml --set basis.order=24 --out finer",
            "  sonine run examples/hard-spheres.toml --resume --set time.end=12"
        })
final class RunCommand extends CaseCommand {
    private static final int INTERRUPTED = 130;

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
        Path earlier = output.pathFor(file).resolve(OutputFolder.CHECKPOINT);
        Checkpoint begun = resume && Files.isRegularFile(earlier) ? Checkpoint.read(earlier) : null;
        Case run = begun != null ? Case.asBegun(document(), begun.settings()) : Case.read(document(), Case.Needs.TIME);
        PrintWriter talk = output.chatter(err());
        Account account = new Account(announce(run, talk), "run", threads.count, talk, err());
        Advice.about(run).forEach(account::warn);
        ForkJoinPool pool = threads.helpers();
        try (OutputFolder folder = OutputFolder.open(output.pathFor(file), ResultFiles.RUN, account::warn)) {
            folder.protect(run.dataFiles().values());
            Optional<Checkpoint> stored = stored(run, folder, talk);
            Case atOrder = stored.filter(_ -> run.basis().tolerance().isPresent())
                    .map(from -> run.atOrder(from.order()))
                    .orElse(run);
            return new RunInFolder(folder, account, pool).toTheEnd(atOrder, stored) ? 0 : INTERRUPTED;
        }
    }

    /** The checkpoint to go on from, if any. */
    private Optional<Checkpoint> stored(Case run, OutputFolder folder, PrintWriter talk) throws IOException {
        Path path = folder.resolve(OutputFolder.CHECKPOINT);
        if (resume && Files.exists(path)) {
            Checkpoint checkpoint = Checkpoint.read(path);
            checkMatches(run, CaseIdentity.of(run), checkpoint, path);
            talk.println("Resuming at t = " + Numbers.round(checkpoint.state().time(), 6));
            return Optional.of(checkpoint);
        }
        output.checkReplaceable(
                folder,
                Files.exists(path) ? "; go on with --resume" : resume ? ", but no checkpoint to resume from" : "");
        if (resume) {
            err().println("warning: " + folder.path() + " has no checkpoint yet, so the run starts from the beginning");
        }
        return Optional.empty();
    }

    private static void checkMatches(Case run, CaseIdentity identity, Checkpoint checkpoint, Path path) {
        String refusal = "the checkpoint " + path + " belongs to a different case: ";
        identity.differenceFrom(checkpoint.settings()).ifPresent(difference -> {
            throw new InputException(refusal + difference);
        });
        TimeSettings times = run.times();
        // An interval that the case leaves open stays what it was, though the end may have moved.
        if ((times.outputsAreGiven() || checkpoint.outputEvery() == 0)
                && times.outputEvery() != checkpoint.outputEvery()) {
            throw new InputException(refusal + "time.output_every was " + interval(checkpoint.outputEvery())
                    + " and is now " + interval(times.outputEvery()));
        }
        if (times.end() < checkpoint.state().time()) {
            throw new InputException("the checkpoint " + path + " is at t = "
                    + Numbers.format(checkpoint.state().time()) + ", past time.end = "
                    + Numbers.format(times.end()));
        }
    }

    private static String interval(double every) {
        return every > 0 ? Numbers.format(every) : "not set";
    }
}
