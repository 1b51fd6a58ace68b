package dev.sonine.io.scattering;

import dev.sonine.io.format.Substances;
import dev.sonine.io.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * A species in SPARTA's {@code .species} file, which has a name and nine numbers on each line.
 *
 * @param mass in kg
 * @param rotation its degrees of freedom, unchecked as the probability is, since a case may override both
 * @param vibration the degrees of freedom, two for each mode
 */
public record SpeciesFile(
        double mass,
        double rotation,
        double rotationalProbability,
        double vibration,
        double vibrationalTemperature,
        double charge) {
    private static final int WORDS = 10;

    public static SpeciesFile read(Path path, String name, Consumer<String> notes) {
        List<SpartaLine> lines = SpartaLine.readAll(path);
        String id = SpartaLine.spelling(SpartaLine.names(lines), name)
                .orElseThrow(() -> SpartaLine.lacks(path, lines, name));
        List<SpartaLine> own = lines.stream()
                .filter(line -> line.words().getFirst().equals(id))
                .toList();
        SpartaLine line = own.getFirst();
        if (own.size() > 1) {
            notes.accept(path + " lists " + id + " more than once; as in SPARTA, the first line counts");
        }
        if (line.words().size() != WORDS) {
            throw line.error("a line of a .species file has a name and nine numbers, but that of " + id + " has "
                    + line.words().size() + " words");
        }
        double mass = line.value(2, "the mass");
        if (!(mass >= 1e-60 && mass <= 1e60)) {
            throw line.error("the mass of " + id + " must be positive and in kg, not "
                    + line.words().get(2));
        }
        double weight = line.value(1, "the molecular weight");
        double daltons = mass / Substances.DALTON;
        // SPARTA's own files round the electron's weight to 0.001.
        if (weight >= 1 && Math.abs(daltons / weight - 1) > 0.05) {
            notes.accept(path + ":" + line.number() + ": the mass of " + id + " is " + Numbers.round(daltons, 4)
                    + " u, but its molecular weight " + Numbers.format(weight) + "; as in SPARTA, the mass is used");
        }
        return new SpeciesFile(
                mass,
                line.value(3, "the rotational degrees of freedom"),
                line.value(4, "the rotational probability"),
                line.value(5, "the vibrational degrees of freedom"),
                line.value(7, "the vibrational temperature"),
                line.value(9, "the charge"));
    }
}
