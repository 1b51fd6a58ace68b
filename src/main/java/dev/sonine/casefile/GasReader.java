package dev.sonine.casefile;

import static java.util.Objects.requireNonNull;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Potential;
import dev.sonine.io.scattering.CrossSectionFile;
import dev.sonine.io.scattering.LammpsTable;
import dev.sonine.io.scattering.PotentialFile;
import dev.sonine.io.scattering.Quantity;
import dev.sonine.io.scattering.SpeciesFile;
import dev.sonine.io.scattering.VssFile;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Spelling;
import dev.sonine.scattering.PairLaw;
import dev.sonine.scattering.PairLaw.Given;
import dev.sonine.scattering.PairLaw.LennardJones;
import dev.sonine.scattering.PairLaw.Noble;
import dev.sonine.scattering.PairLaw.Spheres;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a gas in SI units, and how two molecules collide, for which a gas and a pair have the same keys. */
final class GasReader {
    static final List<String> MODELS =
            List.of("vss", "vhs", "hard-spheres", "potential", "lennard-jones", "cross-sections");
    static final List<String> SPECIES_KEYS = List.of("name", "mass", "species_file", "vss_file");
    static final List<String> LAW_KEYS = List.of(
            "model",
            "diameter",
            "omega",
            "alpha",
            "reference_temperature",
            "epsilon",
            "sigma",
            "file",
            "keyword",
            "units",
            "length_unit",
            "energy_unit",
            "cross_section_unit",
            "angle_unit");
    private static final double USUAL_TEMPERATURE = 273.15;

    private final Section table;
    private final Sources sources;
    private final String model;
    private final Consumer<String> doubts;

    /** The doubts are what looks like a mistake of units. */
    GasReader(Section table, Sources sources, String model, Consumer<String> doubts) {
        this.table = table;
        this.sources = sources;
        this.model = model;
        this.doubts = doubts;
    }

    /** The caller refuses the keys that are left. The doubts are what looks like a mistake of units. */
    static Species read(Section table, Sources sources, Consumer<String> doubts) {
        String model = table.choiceOrFirst("model", MODELS);
        GasReader reader = new GasReader(table, sources, model, doubts);
        String name = name(table);
        if (table.has("vss_file") && !model.equals("vss")) {
            throw table.error("vss_file", "gives all of a gas's parameters, so leave the model " + model + " out");
        }
        Double usual = table.has("species_file")
                ? (Double) SpeciesFile.mass(sources.fileOf(table, "species_file"), requireNonNull(name), sources::note)
                : reader.builtInMass(name);
        double mass =
                usual == null ? table.number("mass", Range.POSITIVE) : table.number("mass", Range.POSITIVE, usual);
        MolecularSize.doubtOfMass(mass).ifPresent(doubt -> doubts.accept(table.nameOf("mass") + " " + doubt));
        VssFile file = table.has("vss_file") ? VssFile.read(sources.fileOf(table, "vss_file"), sources::note) : null;
        PairLaw defaults = file != null ? file.species(requireNonNull(name)) : reader.builtIn(name, name);
        return new Species(name, mass, model, reader.read(defaults), reader.referenceTemperature(defaults), file);
    }

    /** Any name will do if it is to be looked up in a file. */
    private static @Nullable String name(Section table) {
        boolean listed = table.has("species_file") || table.has("vss_file");
        if (!listed && !table.has("name")) {
            return null;
        }
        String name = table.text("name");
        if (!listed && !isNoble(name)) {
            throw table.error(
                    "name", "cannot be " + InputException.quote(name) + "; " + Spelling.hint(name, Gas.names()));
        }
        return name.strip();
    }

    /** The first species with the law of a pair, whose table changes what the two would have without it. */
    static Species readPair(Section table, Species first, Species second, Sources sources, Consumer<String> doubts) {
        PairLaw usual = usual(first, second).orElse(null);
        boolean sameModel = first.model().equals(second.model());
        String model = table.has("model") || !(sameModel || usual instanceof Spheres)
                ? table.choice("model", MODELS)
                : table.note("model", sameModel ? first.model() : "vss");
        GasReader reader = new GasReader(table, sources, model, doubts);
        boolean serves = reader.hasSpheres() ? usual instanceof Spheres : model.equals("lennard-jones");
        return first.with(model, reader.read(serves ? usual : reader.builtIn(first.name(), second.name())));
    }

    /** The law of two species by its rule, unless a {@code .vss} file has a line for them. */
    static Optional<PairLaw> usual(Species first, Species second) {
        Optional<PairLaw> rule = first.law().pairedWith(second.law());
        String a = first.name();
        String b = second.name();
        if (!(rule.orElse(null) instanceof Spheres means) || a == null || b == null || a.equalsIgnoreCase(b)) {
            return rule;
        }
        List<Spheres> listed = Stream.of(first.vssFile(), second.vssFile())
                .filter(Objects::nonNull)
                .flatMap(file -> file.pair(a, b, means).stream())
                .distinct()
                .toList();
        if (listed.size() > 1) {
            throw new InputException(
                    "the pair of " + a + " and " + b + " has different lines in the vss_file of each; keep one");
        }
        return listed.isEmpty() ? rule : Optional.of(listed.getFirst());
    }

    private boolean hasSpheres() {
        return MODELS.indexOf(model) < Gas.Model.values().length;
    }

    private Gas named(String name) {
        return Gas.named(name, Gas.Model.values()[MODELS.indexOf(model)]);
    }

    static boolean isNoble(@Nullable String name) {
        try {
            return name != null && Gas.atomicMass(name) > 0;
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    /** The mass that goes with the built-in law, if there is one. */
    @Nullable
    Double builtInMass(@Nullable String name) {
        return name == null || !isNoble(name)
                ? null
                : hasSpheres() ? named(name).mass() : Gas.atomicMass(name);
    }

    /** What Sonine knows of two noble gases in this model. */
    @Nullable
    PairLaw builtIn(@Nullable String first, @Nullable String second) {
        if (first == null || second == null || !isNoble(first) || !isNoble(second)) {
            return null;
        }
        if (!hasSpheres()) {
            return new Noble(first, second);
        }
        Gas gas = named(first).pairedWith(named(second));
        return new Spheres(gas.diameter(), gas.omega(), gas.alpha(), gas.referenceTemperature());
    }

    /** What the table leaves out comes from the defaults, if they are of its model. */
    PairLaw read(@Nullable PairLaw defaults) {
        return switch (model) {
            case "lennard-jones" -> lennardJones(defaults instanceof LennardJones given ? given : null);
            case "cross-sections" ->
                new Given(CrossSectionFile.read(
                        sources.fileOf(table),
                        statedUnits(Quantity.ENERGY, Quantity.AREA, Quantity.ANGLE),
                        sources::note));
            case "potential" -> defaults instanceof Noble && !table.has("file") ? defaults : new Given(potentialFile());
            default -> spheres(defaults instanceof Spheres given ? given : null);
        };
    }

    double referenceTemperature(@Nullable PairLaw defaults) {
        return table.number(
                "reference_temperature",
                Range.POSITIVE,
                defaults instanceof Spheres given ? given.referenceTemperature() : USUAL_TEMPERATURE);
    }

    private Spheres spheres(@Nullable Spheres defaults) {
        double diameter = parameter("diameter", Range.POSITIVE, defaults, Spheres::diameter);
        MolecularSize.doubtOfLength(diameter).ifPresent(doubt -> doubts.accept(table.nameOf("diameter") + " " + doubt));
        double omega = model.equals("hard-spheres")
                ? table.fixed("omega", 0.5, model)
                : parameter("omega", Range.from(0.5, 2), defaults, Spheres::omega);
        double alpha = model.equals("vss")
                ? table.number("alpha", Range.above(0, 100), defaults == null ? 1 : defaults.alpha())
                : table.fixed("alpha", 1, model);
        return new Spheres(diameter, omega, alpha, referenceTemperature(defaults));
    }

    private <T> double parameter(String key, Range range, @Nullable T defaults, ToDoubleFunction<T> ofDefaults) {
        return defaults == null
                ? table.number(key, range)
                : table.number(key, range, ofDefaults.applyAsDouble(defaults));
    }

    private LennardJones lennardJones(@Nullable LennardJones defaults) {
        double epsilon = parameter("epsilon", Range.POSITIVE, defaults, LennardJones::epsilon);
        if (epsilon < 0.5 || epsilon > 2e5) {
            throw table.error(
                    "epsilon",
                    "is in the wrong unit, most likely: it must be the well's depth over Boltzmann's constant, in K,"
                            + " such as 120 for argon, not " + Numbers.format(epsilon));
        }
        double sigma = parameter("sigma", Range.POSITIVE, defaults, LennardJones::sigma);
        MolecularSize.doubtOfLength(sigma).ifPresent(doubt -> {
            throw table.error("sigma", doubt);
        });
        return new LennardJones(epsilon, sigma);
    }

    private Potential potentialFile() {
        if (!table.has("file")) {
            throw table.error("file", "is missing: a potential needs a file, or the name of a noble gas");
        }
        Path path = sources.fileOf(table);
        Map<Quantity, Double> stated = statedUnits(Quantity.LENGTH, Quantity.ENERGY);
        if (!LammpsTable.recognises(path)) {
            return PotentialFile.read(path, stated, sources::note);
        }
        return LammpsTable.read(
                path,
                table.has("keyword") ? table.text("keyword") : null,
                table.has("units") ? table.choice("units", LammpsTable.STYLES) : null,
                stated,
                sources::note);
    }

    private Map<Quantity, Double> statedUnits(Quantity... quantities) {
        Map<Quantity, Double> sizes = new EnumMap<>(Quantity.class);
        for (Quantity quantity : quantities) {
            if (table.has(quantity.key())) {
                String unit = table.text(quantity.key());
                sizes.put(
                        quantity,
                        quantity.sizeOf(unit)
                                .orElseThrow(() -> table.error(
                                        quantity.key(),
                                        "cannot be " + InputException.quote(unit) + "; it takes units such as "
                                                + quantity.examples())));
            }
        }
        return sizes;
    }
}
