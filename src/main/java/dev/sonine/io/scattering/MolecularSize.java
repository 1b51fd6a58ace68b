package dev.sonine.io.scattering;

import dev.sonine.io.text.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** Notices a length, a mass or a well that is no molecule's, and guesses the unit that was meant. */
public final class MolecularSize {
    private record Unit(String name, double size) {}

    private record Range(double low, double high) {
        boolean holds(double value) {
            return value >= low && value <= high;
        }
    }

    /** In m. Dust may be larger than a molecule, but not this large. */
    private static final double ABSURD = 1e-2;

    /** In K. Helium's well, 11 K deep, is the shallowest of any gas. */
    private static final Range WELL = new Range(5, 2e5);

    private static final List<String> ENERGIES =
            List.of("kJ/mol", "kcal/mol", "eV", "meV", "J/mol", "J", "erg", "hartree");

    private static final Range LENGTH = new Range(3e-11, 5e-9);
    private static final Range MASS = new Range(1e-31, 5e-24);

    /** A guess must bring the value into these narrower ranges. */
    private static final Range USUAL_LENGTH = new Range(1.2e-10, 1.2e-9);

    private static final Range USUAL_MASS = new Range(1.6e-27, 1.6e-24);

    private static final List<Unit> LENGTHS =
            List.of(new Unit("angstrom", 1e-10), new Unit("nm", 1e-9), new Unit("pm", 1e-12), new Unit("cm", 1e-2));
    private static final List<Unit> MASSES = List.of(
            new Unit("atomic mass units", 1.66054e-27), new Unit("kg/mol", 1.66054e-24), new Unit("grams", 1e-3));

    private MolecularSize() {}

    /** Words to follow the name of the key. */
    public static Optional<String> doubtOfLength(double metres) {
        return LENGTH.holds(metres) ? Optional.empty() : Optional.of(doubt(metres, "m", USUAL_LENGTH, LENGTHS));
    }

    public static Optional<String> doubtOfMass(double kilograms) {
        return MASS.holds(kilograms) ? Optional.empty() : Optional.of(doubt(kilograms, "kg", USUAL_MASS, MASSES));
    }

    /** Hands a doubt about a diameter to the first consumer, or to the second if it is past all doubt. */
    public static void checkDiameter(double metres, Consumer<String> warn, Consumer<String> refuse) {
        doubtOfLength(metres).ifPresent(metres > ABSURD ? refuse : warn);
    }

    /** The likeliest unit is the one that comes nearest to the expected depth, which is NaN for an unknown gas. */
    public static Optional<String> doubtOfWell(double kelvin, double expected) {
        if (WELL.holds(kelvin) && !(Math.abs(Math.log(kelvin / expected)) > Math.log(5))) {
            return Optional.empty();
        }
        double usual = Double.isNaN(expected) ? 120 : expected;
        ToDoubleFunction<String> meant =
                unit -> kelvin * ColumnQuantity.ENERGY.sizeOf(unit).orElseThrow();
        ToDoubleFunction<String> misfit = unit -> Math.abs(Math.log(meant.applyAsDouble(unit) / usual));
        String likely = Collections.min(ENERGIES, Comparator.comparingDouble(misfit));
        String rule = "must be the well's depth over Boltzmann's constant, in K";
        return Optional.of(
                misfit.applyAsDouble(likely) < Math.log(Double.isNaN(expected) ? 15 : 2)
                        ? "seems to be in " + likely + ", but " + rule + ": for " + Numbers.format(kelvin) + " "
                                + likely + " write " + Numbers.round(meant.applyAsDouble(likely), 4)
                        : "is " + Numbers.format(kelvin) + ", but " + rule + ", where about " + Numbers.round(usual, 2)
                                + " is usual");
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
