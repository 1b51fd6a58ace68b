package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.run.Account;
import dev.sonine.run.steady.SteadyList;
import dev.sonine.run.steady.SteadyProblems;
import dev.sonine.store.OutputFolder;
import java.io.IOException;
import picocli.CommandLine.Mixin;

/** Decides whether {@link SteadyProblems} are solved, and where they are written. */
abstract class SteadyCommand extends CaseCommand {

    @Mixin
    FolderOptions output = new FolderOptions();

    private final String name;
    private final Case.Needs needs;

    SteadyCommand(String name, Case.Needs needs) {
        this.name = name;
        this.needs = needs;
    }

    abstract SteadyProblems<?> problems(Case run, Account account);

    @Override
    public Integer call() throws IOException {
        threads.check();
        Case run = announce(Case.read(document(), needs), output.chatter(err()));
        Account account = new Account(run, name, threads.count, output.chatter(err()), err());
        SteadyProblems<?> problems = problems(run, account);
        try (OutputFolder folder = OutputFolder.open(output.pathFor(file), problems.files(), account::warn)) {
            folder.protect(run.dataFiles().values());
            output.checkReplaceable(folder, "");
            new SteadyList<>(run, account, problems).into(folder);
        }
        return 0;
    }
}
