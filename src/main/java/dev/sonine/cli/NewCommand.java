package dev.sonine.cli;

import dev.sonine.io.text.InputException;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = "Prints a commented case to start from.",
        footer = {"  sonine new", "  sonine new shock > shock.toml"})
final class NewCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "KIND", description = "The kind of problem. Without it, lists the kinds.")
    @Nullable
    String word;

    @Override
    public Integer call() {
        out().print(word == null ? kinds() + "\n" : kind(word).text());
        return 0;
    }

    private static CaseKind kind(String word) {
        return Arrays.stream(CaseKind.values())
                .filter(kind -> kind.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "unknown kind " + InputException.quote(word) + "; the kinds are\n" + kinds()));
    }

    private static String kinds() {
        return Arrays.stream(CaseKind.values()).map(CaseKind::listing).collect(Collectors.joining("\n"));
    }
}
