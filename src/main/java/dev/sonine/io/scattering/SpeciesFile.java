package dev.sonine.io.scattering;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** SPARTA's {@code .species} file: a name and nine numbers on each line. */
public final class SpeciesFile {
    private static final int WORDS = 10;

    private SpeciesFile() {}

    /** The mass of a molecule in kg. The notes get what the file says of it that Sonine leaves out. */
    public static double mass(Path path, String name, Consumer<String> notes) {
        List<SpartaLine> lines = SpartaLine.readAll(path);
        String id = SpartaLine.spelling(lines, name).orElseThrow(() -> SpartaLine.lacks(path, lines, name));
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
        if (line.value(3, "the rotational degrees of freedom") > 0
                || line.value(5, "the vibrational degrees of freedom") > 0) {
            notes.accept(id + " is a molecule in " + path + ", but its rotation and vibration are left out: its"
                    + " collisions are elastic, so its heat capacity and conductivity are a monatomic gas's");
        }
        if (line.value(9, "the charge") != 0) {
            notes.accept(id + " is charged in " + path + ", but its charge is left out");
        }
        return mass;
    }
}
