package dev.sonine.casefile.gas;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.casefile.toml.Sources;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.CrossSections;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Molecule;
import dev.sonine.gas.Potential;
import dev.sonine.io.format.Substance;
import dev.sonine.io.format.Substances;
import dev.sonine.io.scattering.ColumnQuantity;
import dev.sonine.io.scattering.CrossSectionFile;
import dev.sonine.io.scattering.EnergyFrame;
import dev.sonine.io.scattering.LammpsTable;
import dev.sonine.io.scattering.LxcatFile;
import dev.sonine.io.scattering.MolecularSize;
import dev.sonine.io.scattering.PairData;
import dev.sonine.io.scattering.PotentialFile;
import dev.sonine.io.scattering.Request;
import dev.sonine.io.scattering.VssFile;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.scattering.Codata;
import dev.sonine.scattering.PairLaw;
import dev.sonine.scattering.PairLaw.Given;
import dev.sonine.scattering.PairLaw.LennardJones;
import dev.sonine.scattering.PairLaw.Noble;
import dev.sonine.scattering.PairLaw.Spheres;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads how two molecules collide, in SI units. A {@code [gas]} and a {@code [[pair]]} have the same keys for it. */
final class LawReader {
    static final List<String> MODELS =
            List.of("vss", "vhs", "hard-spheres", "potential", "lennard-jones", "cross-sections", "none", "coulomb");
    static final List<String> KEYS = List.of(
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
            "angle_unit",
            "process",
            "scattering",
            "inelastic",
            "energy_frame");
    private static final double USUAL_TEMPERATURE = 273.15;
    private static final double NOTICEABLE = 0.005;

    private final Section table;
    private final Sources sources;
    private final String model;
    private final List<Substance> partners;
    private final Consumer<String> unitWarnings;
    private Inelastic inelastic = Inelastic.NONE;

    /** The unit warnings name what looks like a mistake of units. */
    LawReader(Section table, Sources sources, String model, List<Substance> partners, Consumer<String> unitWarnings) {
        this.table = table;
        this.sources = sources;
        this.model = model;
        this.partners = partners;
        this.unitWarnings = unitWarnings;
    }

    /** The first species with the law of a pair, whose table changes what the two would have without it. */
    static Species readPair(
            Section table, Species first, Species second, Sources sources, Consumer<String> unitWarnings) {
        // A model without spheres takes nothing from the pair's line in a .vss file.
        boolean hasOwnModel = table.has("model") && !hasSpheres(table.choice("model", MODELS));
        PairLaw usual = (hasOwnModel ? first.law().pairedWith(second.law()) : usual(first, second)).orElse(null);
        boolean sameModel = first.model().equals(second.model());
        String model = table.has("model") || !(sameModel || usual instanceof Spheres)
                ? table.choice("model", MODELS)
                : table.note("model", sameModel ? first.model() : "vss");
        LawReader reader =
                new LawReader(table, sources, model, List.of(first.molecule(), second.molecule()), unitWarnings);
        PairLaw defaults = reader.builtIn(first.name(), second.name());
        if (hasSpheres(model) ? usual instanceof Spheres : model.equals("lennard-jones")) {
            defaults = usual;
        } else if (defaults instanceof Spheres means) {
            defaults = listed(first, second, means);
        }
        return first.with(model, reader.read(defaults), reader.inelastic());
    }

    /** The law of two species by its rule, unless a {@code .vss} file has a line for them. */
    static Optional<PairLaw> usual(Species first, Species second) {
        return first.law()
                .pairedWith(second.law())
                .map(law -> law instanceof Spheres means ? listed(first, second, means) : law);
    }

    private static Spheres listed(Species first, Species second, Spheres means) {
        String a = first.molecule().name();
        String b = second.molecule().name();
        if (a.equalsIgnoreCase(b) || Substances.areSynonyms(a, b)) {
            return means;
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
        return listed.isEmpty() ? means : listed.getFirst();
    }

    static boolean hasSpheres(String model) {
        return MODELS.indexOf(model) < Gas.Model.values().length;
    }

    static boolean allowsRotation(String model) {
        return hasSpheres(model) || model.equals("none");
    }

    private static Gas named(String name, String model) {
        return Gas.named(name, sphereModel(model));
    }

    private static Gas.Model sphereModel(String model) {
        return Gas.Model.valueOf(model.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private static boolean isNoble(String name) {
        return Substances.noble(name).isPresent();
    }

    /** The mass that goes with the built-in law, if there is one. */
    static @Nullable Double builtInMass(@Nullable String name, String model) {
        if (ChargeReader.isElectron(name)) {
            return Codata.ELECTRON_MASS;
        }
        return name == null || !isNoble(name)
                ? null
                : hasSpheres(model) ? named(name, model).mass() : Gas.atomicMass(name);
    }

    /** The molecule of a built-in name. In a model without spheres, only its mass and its rotation count. */
    static @Nullable Molecule builtInMolecule(@Nullable String name, String model) {
        return name == null || Molecule.formula(name).isEmpty()
                ? null
                : Molecule.named(name, hasSpheres(model) ? sphereModel(model) : Gas.Model.VSS);
    }

    /** What Sonine knows of two noble gases in this model. */
    @Nullable
    PairLaw builtIn(@Nullable String first, @Nullable String second) {
        if (first == null || second == null || !isNoble(first) || !isNoble(second)) {
            return null;
        }
        if (!hasSpheres(model)) {
            return new Noble(first, second);
        }
        return spheresOf(named(first, model).pairedWith(named(second, model)));
    }

    static Spheres spheresOf(Gas gas) {
        return new Spheres(gas.diameter(), gas.omega(), gas.alpha(), gas.referenceTemperature());
    }

    /** What the table leaves out comes from the defaults, if they are of its model. */
    PairLaw read(@Nullable PairLaw defaults) {
        return switch (model) {
            case "coulomb" -> new PairLaw.Coulomb(1);
            case "none" -> new Given(CollisionKernel.none());
            case "lennard-jones" -> lennardJones(defaults instanceof LennardJones given ? given : null);
            case "cross-sections" -> new Given(crossSections());
            case "potential" -> defaults instanceof Noble && !table.has("file") ? defaults : new Given(potentialFile());
            default -> spheres(defaults instanceof Spheres given ? given : null);
        };
    }

    /** Known once the law is read. */
    Inelastic inelastic() {
        return inelastic;
    }

    double referenceTemperature(@Nullable PairLaw defaults) {
        return table.number(
                "reference_temperature",
                Range.POSITIVE,
                defaults instanceof Spheres given ? given.referenceTemperature() : USUAL_TEMPERATURE);
    }

    private Spheres spheres(@Nullable Spheres defaults) {
        double temperature = referenceTemperature(defaults);
        double omega = model.equals("hard-spheres")
                ? table.fixed("omega", 0.5, model)
                : parameter("omega", Range.from(0.5, 2), defaults, Spheres::omega);
        double alpha = model.equals("vss")
                ? table.number("alpha", Range.above(0, VssFile.MAX_ALPHA), defaults == null ? 1 : defaults.alpha())
                : table.fixed("alpha", 1, model);
        double diameter = parameter("diameter", Range.POSITIVE, defaults, given -> converted(given, temperature));
        if (defaults == null || table.has("diameter")) {
            MolecularSize.checkDiameter(
                    diameter, doubt -> unitWarnings.accept(table.nameOf("diameter") + " " + doubt), doubt -> {
                        throw table.error("diameter", doubt);
                    });
            return new Spheres(diameter, omega, alpha, temperature);
        }
        if (omega == defaults.omega() && alpha == defaults.alpha()) {
            // The same spheres must also mix as they would have, and the rule for that averages reference temperatures.
            return defaults;
        }
        double ratio = Math.pow(defaults.diameterAt(temperature) * defaults.widening(omega, alpha) / diameter, 2);
        if (Math.abs(ratio - 1) > NOTICEABLE) {
            sources.note(
                    table.nameOf("diameter") + " is kept from other values of omega and alpha, so the viscosity at "
                            + Numbers.round(temperature, 5) + " K is " + Numbers.round(ratio, 3)
                            + " times what it was; give it, as "
                            + Numbers.round(diameter * Math.sqrt(ratio), 4) + " to keep that viscosity");
        }
        return new Spheres(diameter, omega, alpha, temperature);
    }

    /**
     * A default diameter at the table's reference temperature, with its viscosity under the exponents that the model
     * fixes.
     */
    private double converted(Spheres given, double temperature) {
        return given.diameterAt(temperature)
                * given.widening(
                        model.equals("hard-spheres") ? 0.5 : given.omega(), model.equals("vss") ? given.alpha() : 1);
    }

    private <T> double parameter(String key, Range range, @Nullable T defaults, ToDoubleFunction<T> ofDefaults) {
        return defaults == null
                ? table.number(key, range)
                : table.number(key, range, ofDefaults.applyAsDouble(defaults));
    }

    private LennardJones lennardJones(@Nullable LennardJones defaults) {
        double epsilon = parameter("epsilon", Range.POSITIVE, defaults, LennardJones::epsilon);
        MolecularSize.doubtOfWell(epsilon, knownWell()).ifPresent(doubt -> {
            if (epsilon < 0.5 || epsilon > 2e5) {
                throw table.error("epsilon", doubt);
            }
            if (table.has("epsilon")) {
                unitWarnings.accept(table.nameOf("epsilon") + " " + doubt);
            }
        });
        double sigma = parameter("sigma", Range.POSITIVE, defaults, LennardJones::sigma);
        MolecularSize.doubtOfLength(sigma).ifPresent(doubt -> {
            throw table.error("sigma", doubt);
        });
        return new LennardJones(epsilon, sigma);
    }

    /** The depth of the built-in potential between the partners in K, or NaN. */
    private double knownWell() {
        String first = partners.getFirst().name();
        String second = partners.getLast().name();
        if (!isNoble(first) || !isNoble(second)) {
            return Double.NaN;
        }
        Potential potential = Potential.between(first, second);
        return -IntStream.range(25, 50)
                .mapToDouble(i -> potential.energy(i * 1e-11))
                .min()
                .orElseThrow();
    }

    private Potential potentialFile() {
        if (!table.has("file")) {
            throw table.error("file", "is missing: a potential needs a file, or the name of a noble gas");
        }
        Request request = request(sources.fileOf(table), ColumnQuantity.LENGTH, ColumnQuantity.ENERGY);
        if (!LammpsTable.recognises(request.path())) {
            table.refuse(
                    "does not apply to a file that is no LAMMPS table, as it has no line such as 'N 500'",
                    "keyword",
                    "units");
            return PotentialFile.read(request);
        }
        return LammpsTable.read(
                request,
                table.has("keyword") ? table.text("keyword") : null,
                table.has("units") ? table.choice("units", LammpsTable.STYLES) : null);
    }

    private CrossSections crossSections() {
        List<Request> requests = sources.filesOf(table).stream()
                .map(path -> request(path, ColumnQuantity.ENERGY, ColumnQuantity.AREA, ColumnQuantity.ANGLE))
                .toList();
        EnergyFrame frame = table.has("energy_frame")
                ? EnergyFrame.valueOf(table.choice("energy_frame", List.of("relative", "projectile"))
                        .toUpperCase(Locale.ROOT))
                : EnergyFrame.UNSTATED;
        boolean ignores = table.has("inelastic")
                && table.choiceOrFirst("inelastic", List.of("weigh", "ignore")).equals("ignore");
        PairData data;
        if (requests.stream().map(Request::path).noneMatch(LxcatFile::recognises)) {
            table.refuse(
                    "does not apply to a file that is no LXCat download, with its tables between lines of dashes",
                    "process");
            data = CrossSectionFile.read(requests, frame, backward(requests.size()));
        } else if (requests.size() == 1) {
            table.refuse("does not apply to an LXCat download, whose processes say how they scatter", "scattering");
            data = LxcatFile.read(
                    requests.getFirst(), table.has("process") ? table.words("process") : List.of(), frame);
        } else {
            throw table.error("file", "may name only one LXCat download; join the two into one file");
        }
        inelastic = new Inelastic(data.inelastic(), ignores);
        if (!data.pick().isEmpty()) {
            sources.picks().add(data.pick());
        }
        return data.elastic();
    }

    /** For each file or column, whether the case says that it scatters straight back. */
    private List<Boolean> backward(int files) {
        List<String> parts = table.has("scattering")
                ? table.choicesInOrder("scattering", List.of("isotropic", "backward"))
                : List.of();
        if (parts.stream().distinct().count() < parts.size() || (files > 1 && parts.size() != files)) {
            throw table.error(
                    "scattering",
                    "must say how each of at most two files or columns scatters, as in [\"isotropic\", \"backward\"]");
        }
        return parts.stream().map("backward"::equals).toList();
    }

    private Request request(Path path, ColumnQuantity... quantities) {
        Map<ColumnQuantity, String> units = new EnumMap<>(ColumnQuantity.class);
        for (ColumnQuantity quantity : quantities) {
            if (table.has(quantity.key())) {
                String unit = table.text(quantity.key());
                if (quantity.sizeOf(unit).isEmpty()) {
                    throw table.error(
                            quantity.key(),
                            "cannot be " + InputException.quote(unit) + "; it takes units such as "
                                    + quantity.examples());
                }
                units.put(quantity, unit);
            }
        }
        return new Request(path, partners.getFirst(), partners.getLast(), units, sources::note);
    }
}
