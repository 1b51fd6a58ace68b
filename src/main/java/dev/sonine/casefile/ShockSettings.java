package dev.sonine.casefile;

import dev.sonine.casefile.Section.Range;
import dev.sonine.io.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * {@code [shock]}: the gas upstream of a normal shock, in the case's units.
 *
 * @param machs one or more Mach numbers, as they were listed
 * @param density that of all species together
 * @param fractions the mole fraction of each species; they add up to 1, and some may be zero
 * @param orderIsGiven whether the case sets {@code basis.order}
 */
public record ShockSettings(
        List<Double> machs, double density, double temperature, List<Double> fractions, boolean orderIsGiven) {
    private static final Range MACH = Range.from(1.05, 25);

    /** Thirds that were typed with three digits still add up. */
    private static final double ROUNDING = 2e-3;

    static ShockSettings read(Section table, Gases gases, boolean orderIsGiven) {
        table.allowing("mach", "density", "temperature", "fractions");
        boolean si = gases.units(0).isSi();
        return new ShockSettings(
                table.numbers("mach", MACH),
                si ? table.number("density", Range.POSITIVE) : table.number("density", Range.POSITIVE, 1),
                si ? table.number("temperature", Range.POSITIVE) : table.number("temperature", Range.POSITIVE, 1),
                fractions(table, gases.labels()),
                orderIsGiven);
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
        table.spellings().forEach(label -> labels.indexOf(label, shock, "fractions"));
        double[] fractions = all.stream()
                .mapToDouble(label -> table.number(label.toLowerCase(Locale.ROOT), Range.from(0, 1)))
                .toArray();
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

    /** The temperature behind the strongest of the shocks, by Rankine and Hugoniot. */
    double hottest() {
        double square = Math.pow(Collections.max(machs), 2);
        return temperature * (5 * square - 1) * (square + 3) / (16 * square);
    }
}
