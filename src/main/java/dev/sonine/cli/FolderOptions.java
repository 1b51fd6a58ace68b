package dev.sonine.cli;

import dev.sonine.io.text.InputException;
import dev.sonine.store.OutputFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that writes a folder of results. */
final class FolderOptions {
    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results (default: out/CASE).")
    @Nullable
    Path directory;

    @Option(names = "--force", description = "Replaces earlier results.")
    boolean force;

    @Option(
            names = {"-q", "--quiet"},
            description = "Prints only warnings and errors.")
    boolean quiet;

    Path pathFor(Path caseFile) {
        return directory != null
                ? directory
                : Path.of("out", String.valueOf(caseFile.getFileName()).replaceFirst("(?i)(?<=.)\\.toml$", ""));
    }

    /** Where progress and summaries go. */
    PrintWriter chatter(PrintWriter err) {
        return quiet ? new PrintWriter(Writer.nullWriter()) : err;
    }

    /** Refuses to replace earlier results unasked. The remark follows the fact in the message. */
    void checkReplaceable(OutputFolder folder, String remark) throws IOException {
        if (!force && !folder.results().isEmpty()) {
            throw new InputException(folder.path() + " holds the results of an earlier run" + remark
                    + "; replace them with --force, or give another --out");
        }
    }
}
