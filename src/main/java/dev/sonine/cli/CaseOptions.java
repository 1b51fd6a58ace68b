package dev.sonine.cli;

import dev.sonine.casefile.toml.CaseDocument;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that reads a case. */
final class CaseOptions {
    @Parameters(paramLabel = "CASE.toml", description = "The case file.")
    Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Changes a key of the case, as in basis.order=24 or initial.0.density=2. An empty value removes the key.")
    List<String> overrides = new ArrayList<>();

    CaseDocument document() {
        return CaseDocument.read(file, overrides);
    }
}
