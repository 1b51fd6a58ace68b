package dev.sonine.casefile;

import dev.sonine.casefile.gas.Gases;
import dev.sonine.casefile.gas.Labels;
import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.io.text.Numbers;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;

/** The keys that shocks and channels read alike. */
final class SteadyKeys {
    /** Thirds that were typed with three digits still add up. */
    private static final double ROUNDING = 2e-3;

    private SteadyKeys() {}

    /** A positive number that is 1 by default in a case without units. */
    static double scale(Section table, String key, Gases gases) {
        return gases.units(0).isSi() ? table.number(key, Range.POSITIVE) : table.number(key, Range.POSITIVE, 1);
    }

    static List<Double> distinct(Section table, String key, Range range) {
        List<Double> values = table.numbers(key, range);
        Set<Double> seen = new HashSet<>();
        for (double value : values) {
            if (!seen.add(value)) {
                throw table.error(key, "lists " + Numbers.format(value) + " twice");
            }
        }
        return values;
    }

    /** A table with a number for each gas, under any of its names. */
    static List<Double> bySpecies(
            Section owner, String key, Labels labels, BiFunction<Section, String, Double> reader) {
        Section table = owner.table(key);
        String[] keys = labels.all().toArray(String[]::new);
        table.spellings().forEach(label -> keys[labels.indexOf(label, owner, key)] = label);
        List<Double> values = Arrays.stream(keys)
                .map(label -> reader.apply(table, label.toLowerCase(Locale.ROOT)))
                .toList();
        table.refuseUnread("a gas that has a value under its other name");
        return values;
    }

    static List<Double> fractions(Section owner, Labels labels) {
        if (!owner.has("fractions")) {
            if (labels.all().size() > 1) {
                throw owner.error("fractions", "is missing: a mixture needs the mole fraction of each of " + labels);
            }
            return List.of(1.0);
        }
        double[] fractions =
                bySpecies(owner, "fractions", labels, (table, label) -> table.number(label, Range.from(0, 1))).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
        double sum = Arrays.stream(fractions).sum();
        if (Math.abs(sum - 1) > ROUNDING) {
            throw owner.error("fractions", "must add up to 1, not " + Numbers.round(sum, 6));
        }
        return Arrays.stream(fractions).mapToObj(fraction -> fraction / sum).toList();
    }
}
