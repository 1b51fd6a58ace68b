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
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a gas in SI units: a named one, whose parameters may be changed, or the parameters alone. Likewise a pair. */
final class GasReader {
    private static final List<String> MODELS =
            List.of("vss", "vhs", "hard-spheres", "potential", "lennard-jones", "cross-sections");
    private static final List<String> SPECIES_KEYS = List.of("name", "mass", "species_file", "vss_file");
    private static final List<String> LAW_KEYS = List.of(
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
    private GasReader(Section table, Sources sources, String model, Consumer<String> doubts) {
        this.table = table;
        this.sources = sources;
        this.model = model;
        this.doubts = doubts;
    }

    /** The caller reads its own keys, and then refuses those that are left. */
    static Species read(Section table, Sources sources, List<String> callersKeys, Consumer<String> doubts) {
        table.allowing(Stream.of(SPECIES_KEYS, LAW_KEYS, callersKeys)
                .flatMap(List::stream)
                .toArray(String[]::new));
        return new GasReader(table, sources, table.choiceOrFirst("model", MODELS), doubts).species();
    }

    /** The first species with the law of a pair, whose table changes what the rule for the two would give. */
    static Species readPair(
            Section table,
            Species first,
            Species second,
            Sources sources,
            List<String> callersKeys,
            Consumer<String> doubts) {
        table.allowing(Stream.concat(LAW_KEYS.stream(), callersKeys.stream()).toArray(String[]::new));
        Gas spheres = spheresOf(first, second);
        boolean sameModel = first.model().equals(second.model());
        String model = table.has("model") || (!sameModel && spheres == null)
                ? table.choice("model", MODELS)
                : table.note("model", sameModel ? first.model() : "vss");
        GasReader reader = new GasReader(table, sources, model, doubts);
        String one = first.name();
        String other = second.name();
        boolean noble = isNoble(one) && isNoble(other);
        if (reader.hasSpheres()) {
            Gas defaults = spheres == null && noble ? reader.named(one).pairedWith(reader.named(other)) : spheres;
            return first.with(model, new Law.Spheres(reader.spheres(first.mass(), defaults)));
        }
        Law.LennardJones mean = first.law() instanceof Law.LennardJones a && second.law() instanceof Law.LennardJones b
                ? new Law.LennardJones(Math.sqrt(a.epsilon() * b.epsilon()), (a.sigma() + b.sigma()) / 2)
                : null;
        return first.with(
                model,
                reader.scattering(
                        mean, noble ? () -> Potential.between(requireNonNull(one), requireNonNull(other)) : null));
    }

    /** Between two species of spheres: SPARTA's means, unless a file has a line for the pair. */
    static @Nullable Gas spheresOf(Species first, Species second) {
        if (!(first.law() instanceof Law.Spheres(Gas one) && second.law() instanceof Law.Spheres(Gas other))) {
            return null;
        }
        Gas means = one.pairedWith(other);
        String a = first.name();
        String b = second.name();
        if (a == null || b == null || a.equalsIgnoreCase(b)) {
            return means;
        }
        List<Gas> listed = Stream.of(first.vssFile(), second.vssFile())
                .filter(Objects::nonNull)
                .flatMap(file -> file.pair(a, b, means).stream())
                .distinct()
                .toList();
        if (listed.size() > 1) {
            throw new InputException(
                    "the pair of " + a + " and " + b + " has different lines in the vss_file of each; keep one");
        }
        return listed.isEmpty() ? means : listed.getFirst();
    }

    private boolean hasSpheres() {
        return MODELS.indexOf(model) < Gas.Model.values().length;
    }

    private Gas named(@Nullable String name) {
        return Gas.named(
                requireNonNull(name),
                Gas.Model.valueOf(model.toUpperCase(Locale.ROOT).replace('-', '_')));
    }

    private Species species() {
        String name = name();
        if (table.has("vss_file") && !model.equals("vss")) {
            throw table.error("vss_file", "gives all of a gas's parameters, so leave the model " + model + " out");
        }
        Double listedMass = table.has("species_file")
                ? SpeciesFile.mass(sources.fileOf(table, "species_file"), requireNonNull(name), sources::note)
                : null;
        boolean noble = isNoble(name);
        Double usualMass = listedMass != null || !noble
                ? listedMass
                : (Double) (hasSpheres() ? named(name).mass() : Gas.atomicMass(requireNonNull(name)));
        double mass = mass(usualMass);
        if (hasSpheres()) {
            VssFile file =
                    table.has("vss_file") ? VssFile.read(sources.fileOf(table, "vss_file"), sources::note) : null;
            Gas gas = spheres(mass, file != null ? file.gas(requireNonNull(name), mass) : noble ? named(name) : null);
            return new Species(name, mass, model, new Law.Spheres(gas), gas.referenceTemperature(), file);
        }
        Law law = scattering(null, noble ? () -> Potential.named(requireNonNull(name)) : null);
        return new Species(
                name, mass, model, law, table.number("reference_temperature", Range.POSITIVE, USUAL_TEMPERATURE), null);
    }

    private Law scattering(Law.@Nullable LennardJones defaults, @Nullable Supplier<Potential> builtIn) {
        return switch (model) {
            case "lennard-jones" -> lennardJones(defaults);
            case "cross-sections" ->
                new Law.Scattering(CrossSectionFile.read(
                        sources.fileOf(table),
                        statedUnits(Quantity.ENERGY, Quantity.AREA, Quantity.ANGLE),
                        sources::note));
            default -> new Law.Scattering(builtIn == null || table.has("file") ? potentialFile() : builtIn.get());
        };
    }

    /** Any name will do if it is to be looked up in a file. */
    private @Nullable String name() {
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

    private static boolean isNoble(@Nullable String name) {
        try {
            return name != null && Gas.atomicMass(name) > 0;
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    private double mass(@Nullable Double ofNamed) {
        double mass =
                ofNamed == null ? table.number("mass", Range.POSITIVE) : table.number("mass", Range.POSITIVE, ofNamed);
        MolecularSize.doubtOfMass(mass).ifPresent(doubt -> doubts.accept(table.nameOf("mass") + " " + doubt));
        return mass;
    }

    /** What the table leaves out comes from the defaults, if there are any. */
    private Gas spheres(double mass, @Nullable Gas defaults) {
        double diameter = parameter("diameter", Range.POSITIVE, defaults, Gas::diameter);
        MolecularSize.doubtOfLength(diameter).ifPresent(doubt -> doubts.accept(table.nameOf("diameter") + " " + doubt));
        double omega = model.equals("hard-spheres")
                ? table.fixed("omega", 0.5, model)
                : parameter("omega", Range.from(0.5, 2), defaults, Gas::omega);
        double alpha = model.equals("vss")
                ? table.number("alpha", Range.above(0, 100), defaults == null ? 1 : defaults.alpha())
                : table.fixed("alpha", 1, model);
        double temperature = table.number(
                "reference_temperature",
                Range.POSITIVE,
                defaults == null ? USUAL_TEMPERATURE : defaults.referenceTemperature());
        return new Gas(mass, diameter, omega, alpha, temperature);
    }

    private <T> double parameter(String key, Range range, @Nullable T defaults, ToDoubleFunction<T> ofDefaults) {
        return defaults == null
                ? table.number(key, range)
                : table.number(key, range, ofDefaults.applyAsDouble(defaults));
    }

    private Law lennardJones(Law.@Nullable LennardJones defaults) {
        double epsilon = parameter("epsilon", Range.POSITIVE, defaults, Law.LennardJones::epsilon);
        if (epsilon < 0.5 || epsilon > 2e5) {
            throw table.error(
                    "epsilon",
                    "is in the wrong unit, most likely: it must be the well's depth over Boltzmann's constant, in K,"
                            + " such as 120 for argon, not " + Numbers.format(epsilon));
        }
        double sigma = parameter("sigma", Range.POSITIVE, defaults, Law.LennardJones::sigma);
        MolecularSize.doubtOfLength(sigma).ifPresent(doubt -> {
            throw table.error("sigma", doubt);
        });
        return new Law.LennardJones(epsilon, sigma);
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
