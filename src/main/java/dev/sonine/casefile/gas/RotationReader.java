package dev.sonine.casefile.gas;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.casefile.toml.Sources;
import dev.sonine.gas.Molecule;
import dev.sonine.gas.Rotation;
import dev.sonine.io.scattering.SpeciesFile;
import dev.sonine.io.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads how a gas rotates, and knows from where on the vibration that is left out would matter. */
final class RotationReader {
    private static final String DEGREES = "rotation";
    private static final String PROBABILITY = "rotational_probability";

    /** @param vibrationOnset as {@link Molecule} has it */
    record Internal(Rotation rotation, double vibrationOnset) {
        static final Internal NONE = new Internal(Rotation.NONE, Double.POSITIVE_INFINITY);
    }

    /** A key of a table. */
    private record Place(Section table, String key) {
        boolean isGiven() {
            return table.has(key);
        }
    }

    private RotationReader() {}

    /** The keys of a {@code [gas]}, over what its {@code species_file} or its built-in name says. */
    static Internal ofGas(
            Section table, String name, @Nullable SpeciesFile listed, @Nullable Molecule builtIn, Sources sources) {
        Rotation usual = listed != null
                ? fromFile(table, name, listed, sources)
                : builtIn == null || goesOnWithout(table, name, sources) ? Rotation.NONE : builtIn.rotation();
        Rotation rotation = read(new Place(table, DEGREES), new Place(table, PROBABILITY), usual);
        double onset = Double.POSITIVE_INFINITY;
        if (Molecule.formula(name).isPresent()) {
            onset = Molecule.named(name).vibrationOnset();
        } else if (listed != null && listed.vibration() > 0 && listed.vibrationalTemperature() > 0) {
            onset = Molecule.vibrationOnset(
                    rotation.degrees(), listed.vibrationalTemperature(), listed.vibration() / 2);
        }
        return rotation.degrees() == 0 ? Internal.NONE : new Internal(rotation, onset);
    }

    private static boolean goesOnWithout(Section table, String name, Sources sources) {
        if (!sources.beganWithout(table, DEGREES)) {
            return false;
        }
        if (table.integer(DEGREES, 0, 3, 0) == 0 && !table.has(DEGREES)) {
            sources.note("this run began without the rotation of " + name
                    + " and goes on without it; start it again with --force, or in another --out");
        }
        return true;
    }

    private static Rotation fromFile(Section table, String name, SpeciesFile listed, Sources sources) {
        if (listed.rotation() == 0 || goesOnWithout(table, name, sources)) {
            return Rotation.NONE;
        }
        boolean validDegrees = listed.rotation() == 2 || listed.rotation() == 3;
        boolean validProbability = listed.rotationalProbability() >= 0 && listed.rotationalProbability() <= 1;
        if (!validDegrees && !table.has(DEGREES)) {
            throw table.error(
                    "species_file",
                    "gives " + name + " " + Numbers.format(listed.rotation())
                            + " rotational degrees of freedom, but there are 0, 2 or 3");
        }
        if (!validProbability && !table.has(PROBABILITY) && table.integer(DEGREES, 0, 3, 2) > 0) {
            throw table.error(
                    "species_file",
                    "gives " + name + " the rotational probability " + Numbers.format(listed.rotationalProbability())
                            + ", but it must be from 0 to 1");
        }
        return new Rotation(
                validDegrees ? (int) listed.rotation() : 2,
                validProbability ? listed.rotationalProbability() : Rotation.USUAL_PROBABILITY);
    }

    /** The keys of a {@code [kernel]}, by species. Each is a table by label, or one number for all. */
    static List<Internal> ofKernel(Section kernel, Labels labels) {
        List<Place> degrees = places(kernel, DEGREES, labels);
        List<Place> probabilities = places(kernel, PROBABILITY, labels);
        boolean anyRotates = degrees.stream().anyMatch(Place::isGiven);
        return IntStream.range(0, degrees.size())
                .mapToObj(a -> anyRotates && !degrees.get(a).isGiven() && !kernel.isTable(PROBABILITY)
                        ? Internal.NONE
                        : new Internal(
                                read(degrees.get(a), probabilities.get(a), Rotation.NONE), Double.POSITIVE_INFINITY))
                .toList();
    }

    private static List<Place> places(Section kernel, String key, Labels labels) {
        if (!kernel.isTable(key)) {
            return Collections.nCopies(labels.all().size(), new Place(kernel, key));
        }
        Section table = kernel.table(key);
        String[] keys = labels.all().toArray(String[]::new);
        table.spellings().forEach(label -> keys[labels.indexOf(label, kernel, key)] = label);
        return Arrays.stream(keys)
                .map(label -> new Place(table, label.toLowerCase(Locale.ROOT)))
                .toList();
    }

    /** An atom's table gains no keys, so that its checkpoints and records stay as they are. */
    private static Rotation read(Place degrees, Place probability, Rotation usual) {
        if (!degrees.isGiven() && usual.degrees() == 0) {
            if (probability.isGiven()) {
                throw probability.table.error(
                        probability.key,
                        "does not apply to an atom; a molecule needs " + degrees.table.nameOf(degrees.key));
            }
            return Rotation.NONE;
        }
        int freedom = degrees.table.integer(degrees.key, 0, 3, usual.degrees());
        if (freedom == 1) {
            throw degrees.table.error(degrees.key, "must be 0, 2 or 3 degrees of freedom, not 1");
        }
        // With rotation = 0 the probability may stay, so that one --set turns rotation off.
        return freedom == 0 && !probability.isGiven()
                ? Rotation.NONE
                : new Rotation(
                        freedom,
                        probability.table.number(
                                probability.key,
                                Range.from(0, 1),
                                usual.degrees() > 0 ? usual.probability() : Rotation.USUAL_PROBABILITY));
    }
}
