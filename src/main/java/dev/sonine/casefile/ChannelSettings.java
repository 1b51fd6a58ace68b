package dev.sonine.casefile;

import dev.sonine.casefile.gas.Gases;
import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.channel.ChannelSpec;
import dev.sonine.channel.Wall;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import java.util.List;
import java.util.stream.IntStream;

/**
 * {@code [channel]} and {@code [[wall]]}: a gas between two plates, in the case's units.
 *
 * @param key "gap" or "knudsen", whichever the case gives
 * @param values one or more of those, rising
 * @param density the mean over the gap
 * @param walls at x = 0 and at the far end of the gap
 */
public record ChannelSettings(
        String key,
        List<Double> values,
        double density,
        List<Double> fractions,
        List<Wall> walls,
        double acceleration,
        int maxSweeps)
        implements SteadyGas {
    private static final String GAP = "gap";
    private static final String KNUDSEN = "knudsen";
    private static final int MOST_SWEEPS = 100_000;

    static ChannelSettings read(Section root, Gases gases) {
        Section table =
                root.table("channel").allowing(GAP, KNUDSEN, "density", "fractions", "acceleration", "max_sweeps");
        if (table.has(GAP) == table.has(KNUDSEN)) {
            throw table.has(GAP)
                    ? table.error(KNUDSEN, "and channel.gap exclude each other; keep one")
                    : table.error(GAP, "is missing: give the distance between the walls, or channel.knudsen");
        }
        String key = table.has(GAP) ? GAP : KNUDSEN;
        Range range = table.has(GAP) ? Range.POSITIVE : Range.from(ChannelSpec.MIN_KNUDSEN, ChannelSpec.MAX_KNUDSEN);
        return new ChannelSettings(
                key,
                SteadyKeys.distinct(table, key, range).stream().sorted().toList(),
                SteadyKeys.scale(table, "density", gases),
                SteadyKeys.fractions(table, gases.labels()),
                walls(root, gases),
                table.number("acceleration", Range.ANY, 0),
                table.integer("max_sweeps", 1, MOST_SWEEPS, ChannelSpec.DEFAULT_SWEEPS));
    }

    private static List<Wall> walls(Section root, Gases gases) {
        if (!root.has("wall")) {
            throw root.error("wall", "is missing: a [channel] needs two [[wall]], or one that stands for both");
        }
        List<Section> tables = root.isList("wall") ? root.tables("wall") : List.of(root.table("wall"));
        if (tables.isEmpty() || tables.size() > 2) {
            throw root.error(
                    "wall",
                    "has " + tables.size() + " entries, but a [channel] needs two, or one that stands for both");
        }
        List<Wall> walls = tables.stream().map(table -> wall(table, gases)).toList();
        if (walls.stream().allMatch(wall -> wall.accommodation() == 0)) {
            throw tables.getLast()
                    .error(
                            "accommodation",
                            "is 0 at both walls, so the gas exchanges nothing with them and has no single steady state; give one of them an accommodation above 0");
        }
        return List.of(walls.getFirst(), walls.getLast());
    }

    private static Wall wall(Section table, Gases gases) {
        table.allowing("temperature", "velocity", "accommodation");
        return new Wall(
                SteadyKeys.scale(table, "temperature", gases),
                table.number("velocity", Range.ANY, 0),
                table.number("accommodation", Range.from(0, 1), 1));
    }

    public boolean listsGaps() {
        return key.equals(GAP);
    }

    /** Those that the gas feels. */
    public List<Wall> accommodatingWalls() {
        return walls.stream().filter(wall -> wall.accommodation() > 0).toList();
    }

    /** Their mean. */
    @Override
    public double temperature() {
        return (accommodatingWalls().getFirst().temperature()
                        + accommodatingWalls().getLast().temperature())
                / 2;
    }

    /** What the walls alone can make of the gas. How far a force heats it depends on the viscosity. */
    public ChannelSpec.TemperatureRange temperaturesByWalls(Gases gases) {
        double heaviest = IntStream.range(0, fractions.size())
                .filter(a -> fractions.get(a) > 0)
                .mapToDouble(a -> gases.units(a).mass())
                .max()
                .orElseThrow();
        return ChannelSpec.temperatureRange(
                accommodatingWalls().getFirst(),
                accommodatingWalls().getLast(),
                0,
                heaviest,
                gases.units(0).isSi() ? Gas.BOLTZMANN : 1);
    }

    /** The flow for one of the values. */
    public ChannelSpec spec(Mixture mixture, double value, int order) {
        ChannelSpec spec = new ChannelSpec(
                mixture, value, density, fractions, walls.getFirst(), walls.getLast(), acceleration, order, maxSweeps);
        return listsGaps() ? spec : spec.withKnudsen(value);
    }
}
