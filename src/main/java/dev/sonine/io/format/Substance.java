package dev.sonine.io.format;

import dev.sonine.io.text.Numbers;
import dev.sonine.scattering.Codata;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A gas of a case, against which is checked what a file says of its own.
 *
 * @param name its name, or else its label
 * @param mass in kg
 * @param charge in elementary charges
 */
public record Substance(String name, String label, double mass, double charge) {
    /** A mass that was typed with two digits still agrees. */
    private static final double ROUNDING = 0.02;

    /** A name leaves the isotope open. */
    private static final double ISOTOPES = 0.1;

    /** A neutral one. */
    public Substance(String name, double mass) {
        this(name, name, mass, 0);
    }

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
        return atoms().length > 0 ? hasFormula(other) : Math.abs(daltons.getAsDouble() / daltons() - 1) <= ISOTOPES;
    }

    public boolean hasFormula(String other) {
        return atoms().length > 0 && Arrays.equals(atoms(), Substances.atoms(other));
    }

    /**
     * Whether it has the charge that a file's name tells. A case may leave the charge out where no field acts, if the
     * gas is an electron or its label is the file's.
     */
    public boolean mayHaveChargeOf(String other) {
        double said = Substances.charge(other).orElse(charge);
        return said == charge
                || (charge == 0
                        && said == (isElectron() ? -1 : Substances.charge(label).orElse(0)));
    }

    public boolean isElectron() {
        return Math.abs(mass / Codata.ELECTRON_MASS - 1) <= ISOTOPES;
    }

    public boolean isIon() {
        return charge != 0 && !isElectron();
    }

    /** Whether the two differ by electrons alone, so that a collision may hand one over. */
    public boolean exchangesChargeWith(Substance other) {
        return charge != other.charge
                && weighs(other.daltons())
                && (atoms().length == 0 || other.atoms().length == 0 || Arrays.equals(atoms(), other.atoms()));
    }

    public boolean hasSeveralAtoms() {
        return atoms().length > 1;
    }

    /** None unless its name is a formula that its mass bears out. Helium's isotopes are a quarter apart. */
    private double[] atoms() {
        double room = Substances.nobleElement(name).isPresent() ? 0.5 : ISOTOPES;
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .map(Substances::atoms)
                .filter(atoms -> Math.abs(daltons() / Arrays.stream(atoms).sum() - 1) <= room)
                .findFirst()
                .orElse(new double[0]);
    }

    @Override
    public String toString() {
        return name + " (" + Numbers.round(daltons(), 5) + " u" + (isIon() ? ", charge " + Numbers.format(charge) : "")
                + ")";
    }
}
