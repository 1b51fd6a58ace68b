package dev.sonine.casefile;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.gas.Mixture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a case says of its gases and their pairs. Kernels from potentials and cross-sections wait for a range of
 * temperatures.
 */
public final class Gases {
    private final Section root;
    private final Sources sources;
    private final boolean si;
    private final Labels labels = new Labels();
    private final List<Species> species = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private final TemperatureRange range = new TemperatureRange();
    private final Mixture.Builder builder;
    private boolean arePowerLaws = true;

    Gases(Section root, Sources sources) {
        if (root.has("kernel") == root.has("gas")) {
            throw root.has("gas")
                    ? root.error("gas", "and [kernel] exclude each other; keep one")
                    : root.error("kernel", "is missing: a case needs a [kernel] or a [gas]");
        }
        this.root = root;
        this.sources = sources;
        si = root.has("gas");
        builder = si ? Mixture.si() : Mixture.withoutUnits();
        if (si) {
            readGases();
        } else {
            readKernel(root.table("kernel"));
        }
    }

    private void readGases() {
        List<Section> tables = root.isList("gas") ? root.tables("gas") : List.of(root.table("gas"));
        if (tables.isEmpty()) {
            throw root.error("gas", "is an empty list");
        }
        for (Section table : tables) {
            Species gas = GasReader.read(table, sources, keysWith("label"), doubts::add);
            String name = gas.name();
            if (table.has("label") || (name == null && tables.size() > 1)) {
                labels.add(table.text("label"), table, "label");
            } else {
                labels.add(name == null ? "gas" : name, table, "name");
            }
            species.add(finish(table, gas));
        }
        addAll(
                (table, pair) -> GasReader.readPair(
                        table,
                        species.get(pair.first),
                        species.get(pair.second),
                        sources,
                        keysWith("between"),
                        doubts::add),
                pair -> Optional.ofNullable(GasReader.spheresOf(species.get(pair.first), species.get(pair.second)))
                        .map(Law.Spheres::new));
    }

    private void readKernel(Section table) {
        Species kernel = KernelReader.read(table, sources, keysWith("masses"));
        if (table.has("masses")) {
            Section masses = table.table("masses");
            for (String label : masses.spellings()) {
                String key = label.toLowerCase(Locale.ROOT);
                labels.add(label, masses, key);
                species.add(new Species(
                        null, masses.number(key, Range.from(1e-30, 1e30)), kernel.model(), kernel.law(), 1, null));
            }
            if (species.isEmpty()) {
                throw table.error("masses", "is empty; write it as in masses = { A = 1, B = 0.3 }");
            }
            // Their order and spelling are part of what a checkpoint belongs to.
            table.note("labels", labels.all());
        } else {
            labels.add("gas", table, "model");
            species.add(kernel);
        }
        finish(table, kernel);
        addAll(
                (pair, _) -> {
                    if (!pair.has("model")) {
                        pair.inherit(table, KernelReader.KEYS);
                    }
                    return KernelReader.read(pair, sources, keysWith("between"));
                },
                _ -> Optional.of(kernel.law()));
    }

    private static List<String> keysWith(String key) {
        return Stream.concat(TemperatureRange.KEYS.stream(), Stream.of(key)).toList();
    }

    private Species finish(Section table, Species read) {
        if (read.law().hasRange()) {
            arePowerLaws = false;
            range.narrow(table);
        }
        table.refuseUnread("the model " + read.model());
        return read;
    }

    /** Two species, the earlier one first. */
    private record Pair(int first, int second) {}

    /** Gives the builder the species and their pairs. A pair with no table and no usual law is left to its rules. */
    private void addAll(BiFunction<Section, Pair, Species> reader, Function<Pair, Optional<Law>> usual) {
        Map<Pair, Section> tables = pairTables();
        List<String> names = labels.all();
        for (int b = 0; b < species.size(); b++) {
            for (int a = b; a >= 0; a--) {
                Pair pair = new Pair(a, b);
                Section table = tables.get(pair);
                Optional<Species> given = Optional.ofNullable(table).map(own -> finish(own, reader.apply(own, pair)));
                if (a == b) {
                    Species gas = species.get(b);
                    species.set(
                            b,
                            given.map(own -> gas.with(own.model(), own.law())).orElse(gas));
                    species.get(b).law().addTo(builder, names.get(b), gas.mass());
                } else {
                    given.map(Species::law)
                            .or(() -> usual.apply(pair))
                            .ifPresent(law -> law.addPairTo(builder, names.get(pair.first), names.get(pair.second)));
                }
            }
        }
    }

    private Map<Pair, Section> pairTables() {
        Map<Pair, Section> tables = new HashMap<>();
        for (Section table : root.has("pair") ? root.tables("pair") : List.<Section>of()) {
            List<String> between = table.texts("between");
            if (between.size() != 2) {
                throw table.error("between", "must list two of the labels, which are " + labels);
            }
            int a = labels.indexOf(between.get(0), table, "between");
            int b = labels.indexOf(between.get(1), table, "between");
            if (tables.put(new Pair(Math.min(a, b), Math.max(a, b)), table) != null) {
                throw table.error("between", "gives the pair of " + String.join(" and ", between) + " a second time");
            }
        }
        return tables;
    }

    Labels labels() {
        return labels;
    }

    /** What looks like a mistake of units. */
    List<String> doubts() {
        return doubts;
    }

    boolean arePowerLaws() {
        return arePowerLaws;
    }

    /** The units of one species. */
    public Units units(int index) {
        return new Units(si, species.get(index).mass());
    }

    /** The temperature to use when nothing else gives one. */
    public double referenceTemperature() {
        return range.clamp(species.getFirst().referenceTemperature());
    }

    /** The gas with kernels that serve at least these temperatures, in the case's units. */
    public Mixture over(double lowest, double highest) {
        return blaming(range.apply(builder, lowest, highest, units(0))::build);
    }

    /** Why results at these temperatures may be off. */
    public List<String> warnings(double lowest, double highest) {
        return blaming(() -> builder.warnings(lowest, highest));
    }

    private <T> T blaming(Supplier<T> action) {
        return root.blaming(si ? "gas" : "kernel", action);
    }
}
