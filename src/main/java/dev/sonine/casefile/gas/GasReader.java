package dev.sonine.casefile.gas;

import static java.util.Objects.requireNonNull;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.casefile.toml.Sources;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Molecule;
import dev.sonine.io.format.Substance;
import dev.sonine.io.format.Substances;
import dev.sonine.io.scattering.MolecularSize;
import dev.sonine.io.scattering.SpeciesFile;
import dev.sonine.io.scattering.VssFile;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Spelling;
import dev.sonine.scattering.PairLaw;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a gas in SI units: what its molecules are, and then, as for any pair, how two of them collide. */
final class GasReader {
    static final List<String> KEYS = List.of(
            "name", "mass", "species_file", "vss_file", "background", "charge", "rotation", "rotational_probability");

    /** What the rest of the case means for a molecule's rotation. */
    enum Role {
        MAY_ROTATE,
        /** One of its pairs has a model that has no rotation. */
        CANNOT_ROTATE,
        /** Its own state is not solved for, and its rotation could not count. */
        TARGET
    }

    private GasReader() {}

    /** The caller refuses the keys that are left. The unit warnings name what looks like a mistake of units. */
    static Species read(
            Section table, Sources sources, Consumer<String> unitWarnings, Function<Substance, Role> roles) {
        String name = name(table);
        SpeciesFile listed = table.has("species_file")
                ? SpeciesFile.read(sources.fileOf(table, "species_file"), requireNonNull(name), sources::note)
                : null;
        double charge = ChargeReader.ofGas(table, name, listed, sources);
        String model = charge != 0 && Stream.of("model", "vss_file", "diameter").noneMatch(table::has)
                ? table.note("model", "coulomb")
                : table.choiceOrFirst("model", LawReader.MODELS);
        if (table.has("vss_file") && !model.equals("vss")) {
            throw table.error("vss_file", "gives all of a gas's parameters, so leave the model " + model + " out");
        }
        // Beside a species file a name is a key to it, and a molecule takes its built-in spheres only if it has no
        // others.
        boolean isKey =
                listed != null && (table.has("vss_file") || table.has("diameter") || !LawReader.hasSpheres(model));
        Molecule builtIn = isKey ? null : LawReader.builtInMolecule(name, model);
        Double usual = listed != null
                ? (Double) listed.mass()
                : builtIn != null ? (Double) builtIn.gas().mass() : LawReader.builtInMass(name, model);
        double mass =
                usual == null ? table.number("mass", Range.POSITIVE) : table.number("mass", Range.POSITIVE, usual);
        MolecularSize.doubtOfMass(mass).ifPresent(doubt -> unitWarnings.accept(table.nameOf("mass") + " " + doubt));
        String label = table.has("label") ? table.text("label") : name != null ? name : "gas";
        Substance molecule = new Substance(name != null ? name : label, label, mass, charge);
        VssFile file = table.has("vss_file") ? VssFile.read(sources.fileOf(table, "vss_file"), sources::note) : null;
        LawReader reader = new LawReader(table, sources, model, List.of(molecule, molecule), unitWarnings);
        PairLaw defaults = file != null
                ? file.species(molecule.name())
                : builtIn != null ? LawReader.spheresOf(builtIn.gas()) : reader.builtIn(name, name);
        Role role = roles.apply(molecule);
        boolean keepsStill = (charge != 0 || role == Role.TARGET) && !table.has("rotation");
        if (keepsStill && (listed != null ? listed.rotation() != 0 : builtIn != null)) {
            sources.note("the rotation of " + molecule.name() + " is left out, since it is "
                    + (charge != 0 ? "charged; " + table.nameOf("rotation") + " = 0 says so" : "only a target"));
        }
        RotationReader.Internal internal = keepsStill
                ? RotationReader.Internal.NONE
                : RotationReader.ofGas(table, molecule.name(), listed, builtIn, sources);
        if (internal.rotation().degrees() > 0 && !LawReader.allowsRotation(model)) {
            throw table.error(
                    "model",
                    "is " + model + ", but rotation needs the total cross-section of vss, vhs or hard-spheres; set "
                            + table.nameOf("rotation") + " = 0 to leave it out");
        }
        if (!keepsStill && lacksRotation(table, molecule, listed, file)) {
            sources.note(molecule.name()
                    + " is a molecule, but nothing gives its rotation, so its heat capacity and conductivity are a monatomic gas's; set "
                    + table.nameOf("rotation")
                    + (role == Role.MAY_ROTATE && LawReader.allowsRotation(model) ? " to 2 or 3, or" : "")
                    + " to 0 if that is meant");
        }
        return new Species(
                name,
                molecule,
                model,
                reader.read(defaults),
                reader.inelastic(),
                reader.referenceTemperature(defaults),
                file,
                internal);
    }

    private static boolean lacksRotation(
            Section table, Substance molecule, @Nullable SpeciesFile listed, @Nullable VssFile file) {
        boolean seemsMolecule = molecule.hasSeveralAtoms()
                || (listed != null ? listed.vibration() > 0 : file != null && file.rotates(molecule.name()));
        boolean rotationIsKnown =
                table.resolved().containsKey("rotation") || (listed != null && listed.rotation() != 0);
        return seemsMolecule && !rotationIsKnown;
    }

    /** Any name will do if it is to be looked up in a file. */
    private static @Nullable String name(Section table) {
        boolean listed = table.has("species_file") || table.has("vss_file");
        if (!listed && !table.has("name")) {
            return null;
        }
        String name = table.text("name");
        if (!listed && Substances.builtIn(name).isEmpty() && !ChargeReader.isElectron(name)) {
            throw table.error(
                    "name",
                    "cannot be " + InputException.quote(name) + "; "
                            + Spelling.hint(
                                    name,
                                    Stream.of(Gas.names(), Molecule.names(), List.of("electron"))
                                            .flatMap(List::stream)
                                            .toList())
                            + " (any other gas needs a label, a mass and the keys of its model, or SPARTA's files)");
        }
        return name.strip();
    }
}
