package dev.sonine.casefile;

import dev.sonine.casefile.Section.Range;
import dev.sonine.gas.Mixture;
import java.util.List;

/** What a case says of its gas. Kernels from potentials and cross-sections wait for a range of temperatures. */
public final class Gases {
    /** The keys that state that range. */
    static final List<String> RANGE_KEYS = List.of("min_temperature", "max_temperature");

    /** Unless it is stated, the range reaches this factor beyond the temperatures that a command needs. */
    private static final double MARGIN = 2;

    private final Section root;
    private final String key;
    private final Section table;
    private final Mixture.Builder builder;
    private final Units units;
    private final List<String> doubts;
    private final double referenceTemperature;
    private final boolean hasRange;
    private final double statedLowest;
    private final double statedHighest;

    /** The table is the root's entry for the key. */
    private Gases(Section root, String key, Section table, Species species) {
        this.root = root;
        this.key = key;
        this.table = table;
        doubts = species.doubts();
        units = new Units(key.equals("gas"), species.mass());
        builder = species.law()
                .addTo(units.isSi() ? Mixture.si() : Mixture.withoutUnits(), species.label(), species.mass());
        hasRange = species.law() instanceof Law.Scattering;
        statedLowest = hasRange && table.has("min_temperature") ? table.number("min_temperature", Range.POSITIVE) : 0;
        statedHighest = hasRange && table.has("max_temperature")
                ? table.number("max_temperature", Range.from(Math.max(statedLowest, 1e-60), 1e60))
                : Double.POSITIVE_INFINITY;
        referenceTemperature = Math.clamp(species.referenceTemperature(), statedLowest, statedHighest);
        table.refuseUnread("the model " + species.model());
    }

    static Gases read(Section root, Sources sources) {
        if (root.has("kernel") == root.has("gas")) {
            throw root.has("gas")
                    ? root.error("gas", "and [kernel] exclude each other; keep one")
                    : root.error("kernel", "is missing: a case needs a [kernel] or a [gas]");
        }
        String key = root.has("gas") ? "gas" : "kernel";
        Section table = root.table(key);
        return new Gases(
                root,
                key,
                table,
                root.has("gas")
                        ? GasReader.read(table, sources, RANGE_KEYS)
                        : KernelReader.read(table, sources, RANGE_KEYS));
    }

    List<String> doubts() {
        return doubts;
    }

    boolean arePowerLaws() {
        return !hasRange;
    }

    Units units() {
        return units;
    }

    /** The temperature to use when nothing else gives one. */
    public double referenceTemperature() {
        return referenceTemperature;
    }

    /** The gas with kernels that serve at least these temperatures, in the case's units. */
    public Mixture over(double lowest, double highest) {
        // A temperature that was typed comes back from a variance with some round-off.
        if (lowest < statedLowest * (1 - 1e-10)) {
            throw table.error(
                    "min_temperature",
                    "is " + units.show(statedLowest, "K") + ", but the case needs " + units.show(lowest, "K"));
        }
        if (highest > statedHighest * (1 + 1e-10)) {
            throw table.error(
                    "max_temperature",
                    "is " + units.show(statedHighest, "K") + ", but the case needs " + units.show(highest, "K"));
        }
        builder.temperatures(
                statedLowest > 0 ? statedLowest : lowest / MARGIN,
                Double.isFinite(statedHighest) ? statedHighest : highest * MARGIN);
        return root.blaming(key, builder::build);
    }

    /** Why results at these temperatures may be off. */
    public List<String> warnings(double lowest, double highest) {
        return builder.warnings(lowest, highest);
    }
}
