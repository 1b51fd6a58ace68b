package dev.sonine.casefile.gas;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.gas.Mixture;
import dev.sonine.problem.GasSupply;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The temperatures that a case's kernels from potentials and cross-sections are built for. */
final class TemperatureRange {
    static final List<String> KEYS = List.of("min_temperature", "max_temperature");

    private double statedLowest;
    private double statedHighest = Double.POSITIVE_INFINITY;
    private @Nullable Section lowestTable;
    private @Nullable Section highestTable;

    /** All pairs share the range, so the narrowest limits hold. */
    void narrow(Section table) {
        if (table.has("min_temperature")) {
            double lowest = table.number("min_temperature", Range.from(1e-60, Math.min(statedHighest, 1e60)));
            if (lowest > statedLowest) {
                statedLowest = lowest;
                lowestTable = table;
            }
        }
        if (table.has("max_temperature")) {
            double highest = table.number("max_temperature", Range.from(Math.max(statedLowest, 1e-60), 1e60));
            if (highest < statedHighest) {
                statedHighest = highest;
                highestTable = table;
            }
        }
    }

    double clamp(double temperature) {
        return Math.clamp(temperature, statedLowest, statedHighest);
    }

    /** Sets a builder to serve at least these temperatures. */
    Mixture.Builder apply(Mixture.Builder builder, double lowest, double highest, Units units) {
        // A temperature that was typed comes back from a variance with some round-off.
        if (lowestTable != null && lowest < statedLowest * (1 - 1e-10)) {
            throw lowestTable.error(
                    "min_temperature",
                    "is " + units.show(statedLowest, "K") + ", but the case needs " + units.show(lowest, "K"));
        }
        if (highestTable != null && highest > statedHighest * (1 + 1e-10)) {
            throw highestTable.error(
                    "max_temperature",
                    "is " + units.show(statedHighest, "K") + ", but the case needs " + units.show(highest, "K"));
        }
        return builder.temperatures(
                lowestTable != null ? statedLowest : lowest / GasSupply.MARGIN,
                highestTable != null ? statedHighest : highest * GasSupply.MARGIN);
    }
}
