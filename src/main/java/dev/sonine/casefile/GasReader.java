package dev.sonine.casefile;

import dev.sonine.casefile.Section.Range;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Potential;
import dev.sonine.io.scattering.CrossSectionFile;
import dev.sonine.io.scattering.LammpsTable;
import dev.sonine.io.scattering.PotentialFile;
import dev.sonine.io.scattering.Quantity;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a gas in SI units: a named one, whose parameters may be changed, or the parameters alone. */
final class GasReader {
    private static final List<String> MODELS =
            List.of("vss", "vhs", "hard-spheres", "potential", "lennard-jones", "cross-sections");
    private static final List<String> KEYS = List.of(
            "name",
            "model",
            "mass",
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
    private final List<String> doubts = new ArrayList<>();

    private GasReader(Section table, Sources sources, String model) {
        this.table = table;
        this.sources = sources;
        this.model = model;
    }

    /** The caller reads its own keys, and then refuses those that are left. */
    static Species read(Section table, Sources sources, List<String> callersKeys) {
        table.allowing(Stream.concat(KEYS.stream(), callersKeys.stream()).toArray(String[]::new));
        return new GasReader(table, sources, table.choiceOrFirst("model", MODELS)).species();
    }

    private Species species() {
        String name = table.has("name") ? name() : null;
        String label = name == null ? "gas" : name;
        if (MODELS.indexOf(model) < Gas.Model.values().length) {
            Gas named = name == null
                    ? null
                    : Gas.named(
                            name,
                            Gas.Model.valueOf(model.toUpperCase(Locale.ROOT).replace('-', '_')));
            Gas gas = spheres(mass(named == null ? null : named.mass()), named);
            return new Species(label, gas.mass(), model, new Law.Spheres(gas), gas.referenceTemperature(), doubts);
        }
        double mass = mass(name == null ? null : Gas.atomicMass(name));
        Law law = new Law.Scattering(
                switch (model) {
                    case "lennard-jones" -> lennardJones();
                    case "cross-sections" ->
                        CrossSectionFile.read(
                                sources.fileOf(table),
                                statedUnits(Quantity.ENERGY, Quantity.AREA, Quantity.ANGLE),
                                sources::note);
                    default -> name == null || table.has("file") ? potentialFile() : Potential.named(name);
                });
        return new Species(
                label,
                mass,
                model,
                law,
                table.number("reference_temperature", Range.POSITIVE, USUAL_TEMPERATURE),
                doubts);
    }

    private String name() {
        String name = table.text("name");
        try {
            Gas.named(name);
            return name.strip();
        } catch (IllegalArgumentException e) {
            throw table.error(
                    "name", "cannot be " + InputException.quote(name) + "; " + Spelling.hint(name, Gas.names()));
        }
    }

    private double mass(@Nullable Double ofNamed) {
        double mass =
                ofNamed == null ? table.number("mass", Range.POSITIVE) : table.number("mass", Range.POSITIVE, ofNamed);
        MolecularSize.doubtOfMass(mass).ifPresent(doubt -> doubts.add(table.nameOf("mass") + " " + doubt));
        return mass;
    }

    /** What the table leaves out comes from the defaults, if there are any. */
    private Gas spheres(double mass, @Nullable Gas defaults) {
        double diameter = parameter("diameter", Range.POSITIVE, defaults, Gas::diameter);
        MolecularSize.doubtOfLength(diameter).ifPresent(doubt -> doubts.add(table.nameOf("diameter") + " " + doubt));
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

    private double parameter(String key, Range range, @Nullable Gas defaults, ToDoubleFunction<Gas> ofDefaults) {
        return defaults == null
                ? table.number(key, range)
                : table.number(key, range, ofDefaults.applyAsDouble(defaults));
    }

    private Potential lennardJones() {
        double epsilon = table.number("epsilon", Range.POSITIVE);
        if (epsilon < 0.5 || epsilon > 2e5) {
            throw table.error(
                    "epsilon",
                    "is in the wrong unit, most likely: it must be the well's depth over Boltzmann's constant, in K,"
                            + " such as 120 for argon, not " + Numbers.format(epsilon));
        }
        double sigma = table.number("sigma", Range.POSITIVE);
        MolecularSize.doubtOfLength(sigma).ifPresent(doubt -> {
            throw table.error("sigma", doubt);
        });
        return Potential.lennardJones(epsilon, sigma);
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
