package dev.sonine.casefile;

import dev.sonine.casefile.gas.Gases;
import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.channel.ChannelConditions;
import dev.sonine.channel.ChannelSpec;
import dev.sonine.channel.Wall;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * {@code [channel]} and {@code [[wall]]}: a gas between two plates, in the case's units.
 *
 * @param extent how the case gives the gap
 * @param values one or more of those, rising
 * @param density the mean over the gap
 * @param walls at x = 0 and at the far end of the gap, each with the accommodation of a mean molecule
 */
public record ChannelSettings(
        Extent extent,
        List<Double> values,
        double density,
        List<Double> fractions,
        List<Wall> walls,
        double acceleration,
        ChannelConditions conditions,
        int maxSweeps)
        implements SteadyGas {
    private static final int MOST_SWEEPS = 100_000;
    private static final String ACCOMMODATION = "accommodation";
    private static final String PRESSURE_GRADIENT = "pressure_gradient";
    private static final String TEMPERATURE_GRADIENT = "temperature_gradient";
    private static final String FRACTION_GRADIENTS = "fraction_gradients";

    /** The ways to give the gap, each with its key and with what stands before its value in a message. */
    public enum Extent {
        GAP("gap", "gap"),
        KNUDSEN("knudsen", "Kn"),
        RAREFACTION("rarefaction", "delta");

        public final String key;
        public final String symbol;

        Extent(String key, String symbol) {
            this.key = key;
            this.symbol = symbol;
        }
    }

    static ChannelSettings read(Section root, Gases gases) {
        Section table = root.table("channel")
                .allowing(
                        "gap",
                        "knudsen",
                        "rarefaction",
                        "density",
                        "pressure",
                        "fractions",
                        "acceleration",
                        PRESSURE_GRADIENT,
                        TEMPERATURE_GRADIENT,
                        FRACTION_GRADIENTS,
                        "max_sweeps");
        Extent extent = extent(table);
        Range range = extent == Extent.KNUDSEN
                ? Range.from(ChannelSpec.MIN_KNUDSEN, ChannelSpec.MAX_KNUDSEN)
                : Range.POSITIVE;
        List<Double> fractions = SteadyKeys.fractions(table, gases.labels());
        List<Section> tables = wallTables(root);
        List<List<Double>> own =
                tables.stream().map(wall -> accommodations(wall, gases)).toList();
        List<Wall> walls = List.of(
                wall(tables.getFirst(), gases, own.getFirst(), fractions),
                wall(tables.getLast(), gases, own.getLast(), fractions));
        List<Wall> felt = accommodating(walls);
        if (felt.isEmpty()) {
            throw tables.getLast()
                    .error(
                            ACCOMMODATION,
                            "is 0 at both walls, so the gas exchanges nothing with them and has no single steady state; give one of them an accommodation above 0");
        }
        return new ChannelSettings(
                extent,
                SteadyKeys.distinct(table, extent.key, range).stream().sorted().toList(),
                density(table, gases, meanTemperature(felt)),
                fractions,
                walls,
                table.number("acceleration", Range.ANY, 0),
                gradients(table, gases, felt).withAccommodations(own.getFirst(), own.getLast()),
                table.integer("max_sweeps", 1, MOST_SWEEPS, ChannelSpec.DEFAULT_SWEEPS));
    }

    private static Extent extent(Section table) {
        List<Extent> given = Stream.of(Extent.values())
                .filter(extent -> table.has(extent.key))
                .toList();
        if (given.isEmpty()) {
            throw table.error(
                    "gap",
                    "is missing: give the distance between the walls, or channel.knudsen or channel.rarefaction");
        }
        if (given.size() > 1) {
            throw table.error(
                    given.getLast().key, "and channel." + given.getFirst().key + " exclude each other; keep one");
        }
        return given.getFirst();
    }

    private static double density(Section table, Gases gases, double temperature) {
        if (table.has("pressure") && table.has("density")) {
            throw table.error("pressure", "and channel.density exclude each other; keep one");
        }
        if (table.has("pressure")) {
            return table.number("pressure", Range.POSITIVE) / (boltzmann(gases) * temperature);
        }
        if (!table.has("density") && gases.units(0).isSi()) {
            throw table.error("density", "is missing: give the molecules in a cubic metre, or channel.pressure");
        }
        return SteadyKeys.scale(table, "density", gases);
    }

    private static double boltzmann(Gases gases) {
        return gases.units(0).isSi() ? Gas.BOLTZMANN : 1;
    }

    private static ChannelConditions gradients(Section table, Gases gases, List<Wall> felt) {
        double pressure = table.number(PRESSURE_GRADIENT, Range.ANY, 0);
        double temperature = table.number(TEMPERATURE_GRADIENT, Range.ANY, 0);
        List<Double> fractions = table.has(FRACTION_GRADIENTS)
                ? SteadyKeys.bySpecies(
                        table, FRACTION_GRADIENTS, gases.labels(), (own, label) -> own.number(label, Range.ANY, 0))
                : List.of();
        ChannelConditions conditions = table.blaming(
                FRACTION_GRADIENTS,
                () -> new ChannelConditions(pressure, temperature, fractions, List.of(), List.of()));
        if (conditions.hasGradients()
                && felt.getFirst().temperature() != felt.getLast().temperature()) {
            throw table.error(
                    pressure != 0 ? PRESSURE_GRADIENT : temperature != 0 ? TEMPERATURE_GRADIENT : FRACTION_GRADIENTS,
                    "needs walls of one temperature, since it acts on the gas in equilibrium with them; give both the same");
        }
        return conditions;
    }

    private static List<Section> wallTables(Section root) {
        if (!root.has("wall")) {
            throw root.error("wall", "is missing: a [channel] needs two [[wall]], or one that stands for both");
        }
        List<Section> tables = root.isList("wall") ? root.tables("wall") : List.of(root.table("wall"));
        if (tables.isEmpty() || tables.size() > 2) {
            throw root.error(
                    "wall",
                    "has " + tables.size() + " entries, but a [channel] needs two, or one that stands for both");
        }
        tables.forEach(table -> table.allowing("temperature", "velocity", ACCOMMODATION));
        return tables;
    }

    /** Empty if one number serves all species. */
    private static List<Double> accommodations(Section wall, Gases gases) {
        return wall.isTable(ACCOMMODATION)
                ? SteadyKeys.bySpecies(
                        wall, ACCOMMODATION, gases.labels(), (own, label) -> own.number(label, Range.from(0, 1)))
                : List.of();
    }

    private static Wall wall(Section table, Gases gases, List<Double> own, List<Double> fractions) {
        return new Wall(
                SteadyKeys.scale(table, "temperature", gases),
                table.number("velocity", Range.ANY, 0),
                own.isEmpty()
                        ? table.number(ACCOMMODATION, Range.from(0, 1), 1)
                        : Math.min(
                                1,
                                IntStream.range(0, own.size())
                                        .mapToDouble(a -> fractions.get(a) * own.get(a))
                                        .sum()));
    }

    private static List<Wall> accommodating(List<Wall> walls) {
        return walls.stream().filter(wall -> wall.accommodation() > 0).toList();
    }

    private static double meanTemperature(List<Wall> felt) {
        return (felt.getFirst().temperature() + felt.getLast().temperature()) / 2;
    }

    /** Those that the gas feels. */
    public List<Wall> accommodatingWalls() {
        return accommodating(walls);
    }

    /** Their mean. */
    @Override
    public double temperature() {
        return meanTemperature(accommodatingWalls());
    }

    /** The flow for one of the values. */
    public ChannelSpec spec(Mixture mixture, double value, int order) {
        ChannelSpec spec = new ChannelSpec(
                mixture, value, density, fractions, walls.getFirst(), walls.getLast(), acceleration, order, maxSweeps);
        return switch (extent) {
            case GAP -> spec;
            case KNUDSEN -> spec.withKnudsen(value);
            case RAREFACTION -> spec.withRarefaction(value);
        };
    }
}
