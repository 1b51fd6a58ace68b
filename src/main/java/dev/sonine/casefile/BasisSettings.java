package dev.sonine.casefile;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.io.text.InputException;
import dev.sonine.problem.Goal;
import dev.sonine.relaxation.Frames;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * What {@code [basis]} leaves to Sonine.
 *
 * @param tolerance with {@code order = "auto"}, the error estimate to get below
 * @param usesSymmetry whether a run may step only the modes that its start's symmetry leaves
 */
public record BasisSettings(OptionalDouble tolerance, Frames frames, boolean usesSymmetry) {
    private static final double DEFAULT_TOLERANCE = 1e-4;

    static BasisSettings read(Section table) {
        Frames frames = Frames.valueOf(
                table.choiceOrFirst("frames", List.of("auto", "common", "own")).toUpperCase(Locale.ROOT));
        return new BasisSettings(tolerance(table), frames, table.flag("symmetry", true));
    }

    private static OptionalDouble tolerance(Section table) {
        if (!table.isText("order")) {
            table.refuse("chooses the order, and so needs basis.order = \"auto\"", "tolerance");
            return OptionalDouble.empty();
        }
        String order = table.text("order");
        if (!order.equalsIgnoreCase("auto")) {
            throw table.error(
                    "order", "must be a number, not the text " + InputException.quote(order) + "; or \"auto\"");
        }
        return OptionalDouble.of(
                table.number("tolerance", Range.from(Goal.LEAST_TOLERANCE, Goal.MOST_TOLERANCE), DEFAULT_TOLERANCE));
    }
}
