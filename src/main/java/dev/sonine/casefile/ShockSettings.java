package dev.sonine.casefile;

import dev.sonine.casefile.gas.Gases;
import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.shock.ShockSpec;
import java.util.Collections;
import java.util.List;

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
        boolean orderIsGiven)
        implements SteadyGas {
    private static final Range MACH = Range.from(ShockSpec.MIN_MACH, ShockSpec.MAX_MACH);

    /** As many as the report shows for any number of species. */
    private static final int MAX_PLACES = 16;

    static ShockSettings read(Section table, Gases gases, boolean orderIsGiven) {
        table.allowing("mach", "density", "temperature", "fractions", "places");
        List<Double> machs = SteadyKeys.distinct(table, "mach", MACH);
        double density = SteadyKeys.scale(table, "density", gases);
        double temperature = SteadyKeys.scale(table, "temperature", gases);
        List<Double> fractions = SteadyKeys.fractions(table, gases.labels());
        List<Double> places = table.has("places")
                ? SteadyKeys.distinct(table, "places", Range.ANY).stream()
                        .sorted()
                        .toList()
                : List.of();
        if (places.size() > MAX_PLACES) {
            throw table.error(
                    "places", "has " + places.size() + " entries, but the report shows at most " + MAX_PLACES);
        }

        double hottest = ShockSpec.temperatureRange(
                        Collections.max(machs),
                        temperature,
                        gases.masses(),
                        fractions.stream().mapToDouble(Double::doubleValue).toArray())
                .highest();
        return new ShockSettings(machs, density, temperature, fractions, places, hottest, orderIsGiven);
    }
}
