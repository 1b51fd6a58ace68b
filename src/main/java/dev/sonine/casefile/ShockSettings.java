package dev.sonine.casefile;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.io.text.Numbers;
import dev.sonine.shock.ShockSpec;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * {@code [shock]}: the gas upstream of a normal shock, in the case's units.
 *
 * @param machs one or more Mach numbers, as they were listed
 * @param density that of all species together
 * @param fractions the mole fraction of each species; they add up to 1, and some may be zero
 * @param places the rising x at which the report shows f; empty if the case leaves them open
 * @param hottest the highest temperature that the strongest of the shocks asks of the gas
 * @param orderIsGiven whether the case sets {@code basis.order}
 */
public record ShockSettings(
        List<Double> machs,
        double density,
        double temperature,
        List<Double> fractions,
        List<Double> places,
        double hottest,
        boolean orderIsGiven) {
    private static final Range MACH = Range.from(ShockSpec.MIN_MACH, ShockSpec.MAX_MACH);

    /** As many as the report shows for any number of species. */
    private static final int MAX_PLACES = 16;

    /** Thirds that were typed with three digits still add up. */
    private static final double ROUNDING = 2e-3;

    static ShockSettings read(Section table, Gases gases, boolean orderIsGiven) {
        table.allowing("mach", "density", "temperature", "fractions", "places");
        boolean si = gases.units(0).isSi();
        List<Double> machs = distinct(table, "mach", MACH);
        double density = si ? table.number("density", Range.POSITIVE) : table.number("density", Range.POSITIVE, 1);
        double temperature =
                si ? table.number("temperature", Range.POSITIVE) : table.number("temperature", Range.POSITIVE, 1);
        List<Double> fractions = fractions(table, gases.labels());
        List<Double> places = table.has("places")
                ? distinct(table, "places", Range.ANY).stream().sorted().toList()
                : List.of();
        if (places.size() > MAX_PLACES) {
            throw table.error(
                    "places", "has " + places.size() + " entries, but the report shows at most " + MAX_PLACES);
        }
        double[] masses = IntStream.range(0, fractions.size())
                .mapToDouble(a -> gases.units(a).mass())
                .toArray();
        double hottest = ShockSpec.temperatureRange(
                        Collections.max(machs),
                        temperature,
                        masses,
                        fractions.stream().mapToDouble(Double::doubleValue).toArray())
                .highest();
        return new ShockSettings(machs, density, temperature, fractions, places, hottest, orderIsGiven);
    }

    private static List<Double> distinct(Section table, String key, Range range) {
        List<Double> values = table.numbers(key, range);
        Set<Double> seen = new HashSet<>();
        for (double value : values) {
            if (!seen.add(value)) {
                throw table.error(key, "lists " + Numbers.format(value) + " twice");
            }
        }
        return values;
    }

    private static List<Double> fractions(Section shock, Labels labels) {
        List<String> all = labels.all();
        if (!shock.has("fractions")) {
            if (all.size() > 1) {
                throw shock.error("fractions", "is missing: a mixture needs the mole fraction of each of " + labels);
            }
            return List.of(1.0);
        }
        Section table = shock.table("fractions");
        String[] keys = all.toArray(String[]::new);
        table.spellings().forEach(label -> keys[labels.indexOf(label, shock, "fractions")] = label);
        double[] fractions = Arrays.stream(keys)
                .mapToDouble(label -> table.number(label.toLowerCase(Locale.ROOT), Range.from(0, 1)))
                .toArray();
        table.refuseUnread("a gas that has a fraction under its other name");
        double sum = Arrays.stream(fractions).sum();
        if (Math.abs(sum - 1) > ROUNDING) {
            throw shock.error("fractions", "must add up to 1, not " + Numbers.round(sum, 6));
        }
        return Arrays.stream(fractions).mapToObj(fraction -> fraction / sum).toList();
    }

    /** The density of each species. */
    public double[] densities() {
        return fractions.stream().mapToDouble(fraction -> fraction * density).toArray();
    }
}
