package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.toml.CaseDocument;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a case, and computes on threads. */
abstract class CaseCommand extends Subcommand {
    @Parameters(paramLabel = "CASE.toml", description = "The case file.")
    Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Changes a key of the case, as in basis.order=24 or initial.0.density=2. An empty value removes the key.")
    List<String> overrides = new ArrayList<>();

    @Mixin
    Threads threads = new Threads();

    CaseDocument document() {
        return CaseDocument.read(file, overrides);
    }

    /** Says what the case has taken from its files, and returns it. */
    static Case announce(Case run, PrintWriter talk) {
        run.picks().forEach(pick -> talk.println("note: " + pick));
        return run;
    }
}
