package dev.sonine.io.scattering;

import dev.sonine.gas.Gas;
import dev.sonine.io.format.Substances;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.scattering.PairLaw.Spheres;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** SPARTA's {@code .vss} file: the diameter, omega, reference temperature and alpha of species, and of pairs. */
public final class VssFile {
    private static final List<String> PARAMETERS =
            List.of("the diameter", "omega", "the reference temperature", "alpha");

    public static final double MAX_ALPHA = 100;

    /** A number, though perhaps a mistyped one; unlike the name {@code 3He}. */
    private static final Pattern LIKE_A_NUMBER =
            Pattern.compile("[-+.,\\d]+([eEdD][-+]?\\d+)?|[-+.].*|\\d[.,].*|\\d+[eEdD]-.*");

    private final Path path;
    private final List<SpartaLine> lines;
    private final Set<String> species;
    private final Consumer<String> notes;

    /** By omega. Published lines for electrons have values that no spheres have, and a case may replace them. */
    private final Map<Double, InputException> refusals = new HashMap<>();

    private VssFile(Path path, List<SpartaLine> lines, Consumer<String> notes) {
        this.path = path;
        this.lines = lines;
        this.notes = notes;
        species = Set.copyOf(SpartaLine.names(lines));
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

    /** Refuses a line whose omega is out of range, once a pair turns out to take it. */
    public void checkUse(double omega) {
        if (refusals.containsKey(omega)) {
            throw refusals.get(omega);
        }
    }

    /** Whether the line of a species gives it a rotational collision number. */
    public boolean rotates(String name) {
        return lineOf(name, name)
                .filter(line -> line.isNumber(nameCount(line) + 4) && line.value(nameCount(line) + 4, "") > 0)
                .isPresent();
    }

    private Optional<SpartaLine> lineOf(String first, String second) {
        List<String> names = lines.stream()
                .flatMap(line -> namesOf(line).stream())
                .distinct()
                .toList();
        String a = SpartaLine.spelling(names, first).orElse(first);
        String b = SpartaLine.spelling(names, second).orElse(second);
        List<SpartaLine> found = linesOf(a, b, String::equals);
        if (found.isEmpty()) {
            found = linesOf(a, b, (word, name) -> word.equals(name) || Substances.areSynonyms(word, name));
        }
        if (found.size() > 1) {
            notes.accept(path + " lists " + (a.equals(b) ? a : "the pair of " + a + " and " + b)
                    + " more than once; as in SPARTA, the last line counts");
        }
        return found.isEmpty() ? Optional.empty() : Optional.of(found.getLast());
    }

    private List<SpartaLine> linesOf(String a, String b, BiPredicate<String, String> same) {
        return lines.stream()
                .filter(line -> Stream.of(namesOf(line), namesOf(line).reversed())
                        .anyMatch(names -> same.test(names.getFirst(), a) && same.test(names.getLast(), b)))
                .toList();
    }

    /** As in SPARTA, a second word that is the name of a species makes a pair. */
    private int nameCount(SpartaLine line) {
        String second = line.words().size() < 2 ? "0.0" : line.words().get(1);
        return species.contains(second) || !LIKE_A_NUMBER.matcher(second).matches() ? 2 : 1;
    }

    private List<String> namesOf(SpartaLine line) {
        return List.of(line.words().getFirst(), line.words().get(nameCount(line) - 1));
    }

    /** With the checks that the keys of a case have. */
    private Spheres spheres(SpartaLine line, double[] means) {
        double[] values = new double[PARAMETERS.size()];
        for (int i = 0; i < values.length; i++) {
            double value = line.value(nameCount(line) + i, PARAMETERS.get(i));
            values[i] = value < 0 && i < means.length ? means[i] : value;
            if (!(values[i] >= 1e-60 && values[i] <= 1e60)) {
                throw line.error(
                        PARAMETERS.get(i) + " must be positive, from 1e-60 to 1e60, not " + Numbers.format(value));
            }
        }
        if (values[3] > MAX_ALPHA) {
            throw line.error("alpha must be at most " + Numbers.format(MAX_ALPHA) + ", not " + Numbers.format(values[3])
                    + "; the order is the diameter, omega, the reference temperature and alpha");
        }
        MolecularSize.checkDiameter(
                values[0], doubt -> notes.accept(path + ":" + line.number() + ": the diameter " + doubt), doubt -> {
                    throw line.error("the diameter " + doubt);
                });
        try {
            var _ = new Gas(1, values[0], values[1], values[3], values[2]);
        } catch (IllegalArgumentException e) {
            refusals.put(values[1], line.error(e.getMessage() + "; a key or a [[pair]] may replace it"));
        }
        return new Spheres(values[0], values[1], values[3], values[2]);
    }
}
