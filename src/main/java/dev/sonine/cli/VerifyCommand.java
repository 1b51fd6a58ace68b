package dev.sonine.cli;

import dev.sonine.verify.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        description = "Prints published and independent results beside Sonine's, and fails on a mismatch.",
        footer = "  sonine verify --full")
final class VerifyCommand extends Subcommand {
    @Mixin
    Threads threads = new Threads();

    @Option(names = "--full", description = "Adds the high orders, which take some minutes.")
    boolean full;

    @Override
    public Integer call() {
        return Verification.passes(threads.helpers(), out(), full) ? 0 : Main.FAILED;
    }
}
