package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.run.Account;
import dev.sonine.run.channel.ChannelProblems;
import picocli.CommandLine.Command;

@Command(
        name = "channel",
        description = "Solves the steady flow between two plates, and writes profile.csv and report.html.",
        footer = {
            "  sonine channel examples/couette-argon.toml",
            "  sonine channel examples/couette-argon.toml --set wall.1.accommodation=0.8 --out smoother",
            "  sonine channel examples/poiseuille-argon.toml",
            "  sonine channel examples/creep-argon.toml"
        })
final class ChannelCommand extends SteadyCommand {
    ChannelCommand() {
        super("channel", Case.Needs.CHANNEL);
    }

    @Override
    ChannelProblems problems(Case run, Account account) {
        return new ChannelProblems(run, account);
    }
}
