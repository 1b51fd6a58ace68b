package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.io.text.InputException;
import dev.sonine.run.shock.ShockRun;
import dev.sonine.store.OutputFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Decides whether a {@link ShockRun} starts, and where it writes. */
@Command(
        name = "shock",
        description = "Solves a steady normal shock, and writes profile.csv and report.html.",
        footer = {
            "  sonine shock examples/shock-hard-spheres.toml",
            "  sonine shock examples/shock-argon.toml --set shock.mach=4 --out mach4",
            "  sonine shock examples/shock-hard-spheres.toml --set 'shock.mach=[1.5,2,3,4]' --out curve"
        })
final class ShockCommand extends Subcommand {
    private static final int MAX_THREADS = 1024;

    @Mixin
    CaseOptions options = new CaseOptions();

    @Mixin
    Threads threads = new Threads();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results (default: out/CASE).")
    @Nullable
    Path directory;

    @Option(names = "--force", description = "Replaces earlier results, once every shock is solved.")
    boolean force;

    @Option(
            names = {"-q", "--quiet"},
            description = "Prints only warnings and errors.")
    boolean quiet;

    @Override
    public Integer call() throws IOException {
        if (threads.count < 1 || threads.count > MAX_THREADS) {
            throw new InputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads.count);
        }
        Case run = Case.read(options.document(), Case.Needs.SHOCK);
        ShockRun shocks = new ShockRun(run, threads.count, quiet ? new PrintWriter(Writer.nullWriter()) : err(), err());
        String name = String.valueOf(options.file.getFileName()).replaceFirst("(?i)(?<=.)\\.toml$", "");
        try (OutputFolder folder =
                OutputFolder.openForShock(directory == null ? Path.of("out", name) : directory, shocks::warn)) {
            folder.protect(run.dataFiles().values());
            if (!force && !folder.results().isEmpty()) {
                throw new InputException(folder.path()
                        + " holds the results of an earlier run; replace them with --force, or give another --out");
            }
            shocks.into(folder);
        }
        return 0;
    }
}
