package dev.sonine.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        description = "Repeats the paper's four experiments, prints its results beside ours, and fails on a mismatch.",
        footer = "  sonine verify --full")
final class VerifyCommand extends Subcommand {
    @Mixin
    Threads threads = new Threads();

    @Option(names = "--full", description = "Adds the high orders, which take some minutes.")
    boolean full;

    @Override
    public Integer call() {
        Scorecard card = new Scorecard(out());
        PaperExperiments experiments = new PaperExperiments(threads, card, full);
        experiments.bkw();
        experiments.maxwellMolecules();
        experiments.hardSpheres();
        experiments.argon();
        HighOrderChecks checks = new HighOrderChecks(threads, card, full);
        checks.bkwRate();
        checks.rotation();
        return card.close() ? 0 : Main.FAILED;
    }
}
