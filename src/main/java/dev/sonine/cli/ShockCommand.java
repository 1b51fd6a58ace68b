package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.run.Account;
import dev.sonine.run.shock.ShockProblems;
import dev.sonine.run.steady.SteadyList;
import dev.sonine.store.OutputFolder;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Decides whether {@link ShockProblems} are solved, and where they are written. */
@Command(
        name = "shock",
        description = "Solves a steady normal shock, and writes profile.csv and report.html.",
        footer = {
            "  sonine shock examples/shock-hard-spheres.toml",
            "  sonine shock examples/shock-argon.toml --set shock.mach=4 --out mach4",
            "  sonine shock examples/shock-hard-spheres.toml --set 'shock.mach=[1.5,2,3,4]' --out curve"
        })
final class ShockCommand extends Subcommand {
    @Mixin
    CaseOptions options = new CaseOptions();

    @Mixin
    Threads threads = new Threads();

    @Mixin
    FolderOptions output = new FolderOptions();

    @Override
    public Integer call() throws IOException {
        threads.check();
        Case run = Case.read(options.document(), Case.Needs.SHOCK);
        Account account = new Account(run, "shock", threads.count, output.chatter(err()), err());
        ShockProblems shocks = new ShockProblems(run, account);
        try (OutputFolder folder = OutputFolder.open(output.pathFor(options.file), shocks.files(), account::warn)) {
            folder.protect(run.dataFiles().values());
            output.checkReplaceable(folder, "");
            new SteadyList<>(run, account, shocks).into(folder);
        }
        return 0;
    }
}
