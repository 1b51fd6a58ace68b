package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.run.transport.WallFigures;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for slip and jump coefficients. */
final class WallOptions {
    @Option(names = "--walls", description = "Adds the viscous slip, temperature jump and thermal slip coefficients.")
    boolean wanted;

    @Option(
            names = "--accommodation",
            paramLabel = "ALPHA",
            description = "For --walls: from 1e-4 to 1. Default: that of the case's [[wall]], or 1.")
    @Nullable
    Double accommodation;

    Optional<WallFigures> figures(Case run, Threads threads) {
        if (accommodation != null && !wanted) {
            throw new InputException("--accommodation needs --walls");
        }
        if (accommodation != null && !(accommodation > 0 && accommodation <= 1)) {
            throw new InputException(
                    "--accommodation must be above 0 and at most 1, not " + Numbers.format(accommodation)
                            + (accommodation == 0 ? "; slip and jump are infinite at a wall with none" : ""));
        }
        return wanted ? Optional.of(new WallFigures(run, accommodation, threads.pool())) : Optional.empty();
    }
}
