package dev.sonine.casefile.gas;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.casefile.toml.Sources;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.io.format.Substance;
import dev.sonine.io.format.Substances;
import dev.sonine.scattering.PairLaw;
import dev.sonine.scattering.PairLaw.Given;
import dev.sonine.scattering.PairLaw.Spheres;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a case's {@code [[gas]]} or {@code [kernel]}, and each {@code [[pair]]} by the same keys. */
final class GasTables {
    final boolean si;
    final Labels labels = new Labels();
    final List<Species> species = new ArrayList<>();
    final List<String> unitWarnings = new ArrayList<>();
    final Set<Integer> backgrounds = new TreeSet<>();
    final TemperatureRange range = new TemperatureRange();
    final Pairs pairs;
    boolean arePowerLaws = true;
    private final Section root;
    private final Sources sources;
    private final boolean followsCharge;

    GasTables(Section root, Sources sources, boolean followsCharge) {
        if (root.has("kernel") == root.has("gas")) {
            throw root.has("gas")
                    ? root.error("gas", "and [kernel] exclude each other; keep one")
                    : root.error("kernel", "is missing: a case needs a [kernel] or a [gas]");
        }
        this.root = root;
        this.sources = sources;
        this.followsCharge = followsCharge;
        si = root.has("gas");
        pairs = new Pairs(root, sources, labels, species);
        if (si) {
            readGases();
        } else {
            readKernel(root.table("kernel"));
        }
        addProperties(pairs.builder);
    }

    /** The rotations and the charges. */
    Mixture.Builder addProperties(Mixture.Builder to) {
        for (int a = 0; a < species.size(); a++) {
            String label = labels.all().get(a);
            to.rotation(label, species.get(a).internal().rotation())
                    .charge(label, species.get(a).charge());
        }
        return to;
    }

    private void readGases() {
        List<Section> tables = root.isList("gas") ? root.tables("gas") : List.of(root.table("gas"));
        if (tables.isEmpty()) {
            throw root.error("gas", "is an empty list");
        }
        for (Section table : tables) {
            Species gas = GasReader.read(
                    allowing(table, "label", GasReader.KEYS, LawReader.KEYS),
                    sources,
                    unitWarnings::add,
                    molecule -> roleOf(molecule, table));
            String name = gas.name();
            if (table.has("label") || (name == null && tables.size() > 1)) {
                labels.add(table.text("label"), table, "label");
            } else {
                labels.add(name == null ? "gas" : name, table, "name");
            }
            if (table.has("background") && table.flag("background")) {
                backgrounds.add(species.size());
            }
            species.add(finish(table, gas));
        }
        pairs.addAll(
                table -> finish(
                        table,
                        LawReader.readPair(
                                allowing(table, "between", LawReader.KEYS, List.of()),
                                species.get(pairs.partner(table, 0)),
                                species.get(pairs.partner(table, 1)),
                                sources,
                                unitWarnings::add)),
                LawReader::usual);
    }

    private GasReader.Role roleOf(Substance gas, Section table) {
        boolean hasTable = pairs.tables().stream()
                .filter(pair -> pair.has("model") && !LawReader.allowsRotation(pair.choice("model", LawReader.MODELS)))
                .flatMap(pair -> pair.texts("between").stream())
                .anyMatch(label ->
                        label.strip().equalsIgnoreCase(gas.label()) || Substances.areSynonyms(label, gas.label()));
        if (followsCharge || (hasTable && table.has("background") && table.flag("background"))) {
            return GasReader.Role.TARGET;
        }
        return hasTable ? GasReader.Role.CANNOT_ROTATE : GasReader.Role.MAY_ROTATE;
    }

    private void readKernel(Section table) {
        Species kernel = KernelReader.read(
                allowing(
                        table,
                        "masses",
                        KernelReader.KEYS,
                        List.of("background", "charges", "rotation", "rotational_probability")),
                sources);
        if (table.has("masses")) {
            Section masses = table.table("masses");
            for (String label : masses.spellings()) {
                String key = label.toLowerCase(Locale.ROOT);
                labels.add(label, masses, key);
                species.add(new Species(
                        new Substance(label, masses.number(key, Range.from(1e-30, 1e30))),
                        kernel.model(),
                        kernel.law()));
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
        if (table.has("background")) {
            table.texts("background").forEach(label -> backgrounds.add(labels.indexOf(label, table, "background")));
        }
        List<RotationReader.Internal> rotations = RotationReader.ofKernel(table, labels);
        double[] charges = ChargeReader.ofKernel(table, labels, kernel.law() instanceof PairLaw.Coulomb);
        IntStream.range(0, species.size())
                .forEach(a ->
                        species.set(a, species.get(a).with(rotations.get(a)).withCharge(charges[a])));
        finish(table, kernel);
        pairs.addAll(
                pair -> {
                    if (!pair.has("model")) {
                        pair.inherit(table, KernelReader.KEYS);
                    }
                    return finish(
                            pair, KernelReader.read(allowing(pair, "between", KernelReader.KEYS, List.of()), sources));
                },
                (_, _) -> Optional.of(kernel.law()));
    }

    private static Section allowing(Section table, String key, List<String> first, List<String> second) {
        return table.allowing(Stream.of(first, second, TemperatureRange.KEYS, List.of(key))
                .flatMap(List::stream)
                .toArray(String[]::new));
    }

    private Species finish(Section table, Species read) {
        if (!(read.law() instanceof Spheres
                || read.law() instanceof PairLaw.Coulomb
                || read.law() instanceof Given(CollisionKernel _))) {
            arePowerLaws = false;
            range.narrow(table);
        }
        table.refuseUnread("the model " + read.model());
        return read;
    }
}
