package dev.sonine.io.format;

import dev.sonine.io.text.Numbers;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A gas of a case, against which is checked what a file says of its own.
 *
 * @param name its name, or else its label
 * @param mass in kg
 */
public record Substance(String name, double mass) {
    /** A mass that was typed with two digits still agrees. */
    private static final double ROUNDING = 0.02;

    /** A name leaves the isotope open. */
    private static final double ISOTOPES = 0.1;

    public double daltons() {
        return mass / Substances.DALTON;
    }

    public boolean weighs(double daltons) {
        return Math.abs(daltons / daltons() - 1) <= ROUNDING;
    }

    /** Whether a file's name for a species may stand for this one, as any name does that tells nothing. */
    public boolean mayBe(String other) {
        OptionalDouble daltons = Substances.daltons(other);
        if (daltons.isEmpty() || other.equalsIgnoreCase(name)) {
            return true;
        }
        Optional<String> element = Substances.nobleElement(name);
        return element.isPresent()
                ? element.equals(Substances.nobleElement(other))
                : Math.abs(daltons.getAsDouble() / daltons() - 1) <= ISOTOPES;
    }

    /** Whether its name is a formula of several atoms, which its mass bears out. */
    public boolean hasSeveralAtoms() {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .map(Substances::atoms)
                .anyMatch(atoms ->
                        atoms.length > 1 && Math.abs(Arrays.stream(atoms).sum() / daltons() - 1) <= ISOTOPES);
    }

    @Override
    public String toString() {
        return name + " (" + Numbers.round(daltons(), 5) + " u)";
    }
}
