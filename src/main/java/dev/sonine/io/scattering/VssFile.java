package dev.sonine.io.scattering;

import dev.sonine.gas.Gas;
import dev.sonine.scattering.PairLaw.Spheres;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** SPARTA's {@code .vss} file: the diameter, omega, reference temperature and alpha of species, and of pairs. */
public final class VssFile {
    private static final List<String> PARAMETERS =
            List.of("the diameter", "omega", "the reference temperature", "alpha");

    private final Path path;
    private final List<SpartaLine> lines;
    private final Consumer<String> notes;

    private VssFile(Path path, List<SpartaLine> lines, Consumer<String> notes) {
        this.path = path;
        this.lines = lines;
        this.notes = notes;
    }

    public static VssFile read(Path path, Consumer<String> notes) {
        return new VssFile(path, SpartaLine.readAll(path), notes);
    }

    /** A species, which must be listed. */
    public Spheres species(String name) {
        SpartaLine line = lineOf(name, name).orElseThrow(() -> SpartaLine.lacks(path, lines, name));
        return spheres(line, new double[0]);
    }

    /** The line of a pair, if it has one. A negative number there stands for the mean. */
    public Optional<Spheres> pair(String first, String second, Spheres means) {
        double[] defaults = {means.diameter(), means.omega(), means.referenceTemperature(), means.alpha()};
        return lineOf(first, second).map(line -> spheres(line, defaults));
    }

    private Optional<SpartaLine> lineOf(String first, String second) {
        String a = SpartaLine.spelling(lines, first).orElse(first);
        String b = SpartaLine.spelling(lines, second).orElse(second);
        List<SpartaLine> found = lines.stream()
                .filter(line ->
                        namesOf(line).equals(List.of(a, b)) || namesOf(line).equals(List.of(b, a)))
                .toList();
        if (found.size() > 1) {
            notes.accept(path + " lists " + (a.equals(b) ? a : "the pair of " + a + " and " + b)
                    + " more than once; as in SPARTA, the last line counts");
        }
        return found.isEmpty() ? Optional.empty() : Optional.of(found.getLast());
    }

    /** A second word that starts as a number does is a diameter, even if it is mistyped. */
    private static int nameCount(SpartaLine line) {
        return line.words().size() < 2 || line.words().get(1).matches("[-+.\\d].*") ? 1 : 2;
    }

    private static List<String> namesOf(SpartaLine line) {
        return List.of(line.words().getFirst(), line.words().get(nameCount(line) - 1));
    }

    private static Spheres spheres(SpartaLine line, double[] means) {
        double[] values = new double[PARAMETERS.size()];
        for (int i = 0; i < values.length; i++) {
            double value = line.value(nameCount(line) + i, PARAMETERS.get(i));
            values[i] = value < 0 && i < means.length ? means[i] : value;
        }
        try {
            Gas checked = new Gas(1, values[0], values[1], values[3], values[2]);
            return new Spheres(checked.diameter(), checked.omega(), checked.alpha(), checked.referenceTemperature());
        } catch (IllegalArgumentException e) {
            throw line.error(String.valueOf(e.getMessage()));
        }
    }
}
