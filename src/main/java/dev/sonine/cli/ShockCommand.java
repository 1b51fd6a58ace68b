package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.run.Account;
import dev.sonine.run.shock.ShockProblems;
import picocli.CommandLine.Command;

@Command(
        name = "shock",
        description = "Solves a steady normal shock, and writes profile.csv and report.html.",
        footer = {
            "  sonine shock examples/shock-hard-spheres.toml",
            "  sonine shock examples/shock-argon.toml --set shock.mach=4 --out mach4",
            "  sonine shock examples/shock-hard-spheres.toml --set 'shock.mach=[1.5,2,3,4]' --out curve"
        })
final class ShockCommand extends SteadyCommand {
    ShockCommand() {
        super("shock", Case.Needs.SHOCK);
    }

    @Override
    ShockProblems problems(Case run, Account account) {
        return new ShockProblems(run, account);
    }
}
