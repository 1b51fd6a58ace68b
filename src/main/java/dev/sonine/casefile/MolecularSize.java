package dev.sonine.casefile;

import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.io.text.Numbers;
import java.util.List;
import java.util.Optional;

/** Notices a length or a mass that is no molecule's, and guesses the unit that was meant. */
final class MolecularSize {
    private record Unit(String name, double size) {}

    private static final Range LENGTH = Range.from(3e-11, 5e-9);
    private static final Range MASS = Range.from(1e-31, 5e-24);

    /** A guess must bring the value into these narrower ranges. */
    private static final Range USUAL_LENGTH = Range.from(1.2e-10, 1.2e-9);

    private static final Range USUAL_MASS = Range.from(1.6e-27, 1.6e-24);

    private static final List<Unit> LENGTHS =
            List.of(new Unit("angstrom", 1e-10), new Unit("nm", 1e-9), new Unit("pm", 1e-12), new Unit("cm", 1e-2));
    private static final List<Unit> MASSES = List.of(
            new Unit("atomic mass units", 1.66054e-27), new Unit("kg/mol", 1.66054e-24), new Unit("grams", 1e-3));

    private MolecularSize() {}

    /** Words to follow the name of the key. */
    static Optional<String> doubtOfLength(double metres) {
        return LENGTH.holds(metres) ? Optional.empty() : Optional.of(doubt(metres, "m", USUAL_LENGTH, LENGTHS));
    }

    static Optional<String> doubtOfMass(double kilograms) {
        return MASS.holds(kilograms) ? Optional.empty() : Optional.of(doubt(kilograms, "kg", USUAL_MASS, MASSES));
    }

    private static String doubt(double value, String siUnit, Range usual, List<Unit> units) {
        String fact = Numbers.format(value) + " " + siUnit + " is no molecule's size";
        return units.stream()
                .filter(unit -> usual.holds(value * unit.size))
                .findFirst()
                .map(unit -> "seems to be in " + unit.name + ", but must be in " + siUnit + ": " + fact + ", so write "
                        + Numbers.round(value * unit.size, 6))
                .orElse("seems to have a wrong unit or exponent, and must be in " + siUnit + ": " + fact);
    }
}
