package dev.sonine.io.scattering;

import dev.sonine.gas.Gas;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/** What a column measures, and its units. Lengths become m, areas m², angles radians, and energies K. */
public enum Quantity {
    LENGTH("length_unit", "m, cm, nm, angstrom, pm, bohr"),
    ENERGY("energy_unit", "K, eV, meV, J, erg, cm-1, hartree, kJ/mol, kcal/mol"),
    AREA("cross_section_unit", "m2, cm2, nm2, angstrom2, bohr2, 1e-20 m2"),
    ANGLE("angle_unit", "deg, rad");

    private static final double BOHR = 5.29177210903e-11;
    private static final double ELECTRON_VOLT = 1.602176634e-19;
    private static final double AVOGADRO = 6.02214076e23;
    private static final double HARTREE = 4.3597447222071e-18;
    private static final double WAVENUMBER = 6.62607015e-34 * 299_792_458e2;

    private static final Map<Quantity, Map<String, Double>> UNITS =
            Map.of(LENGTH, new HashMap<>(), ENERGY, new HashMap<>(), AREA, new HashMap<>(), ANGLE, new HashMap<>());

    static {
        length(1, "m");
        length(1e-2, "cm");
        length(1e-6, "um");
        length(1e-9, "nm");
        length(1e-10, "angstrom", "angstroms", "ang", "a", "aa");
        length(1e-12, "pm");
        length(BOHR, "bohr", "a0", "au");
        AREA.define(BOHR * BOHR, "au");
        ENERGY.define(1, "k", "kelvin");
        energy(1, "j");
        energy(1e-7, "erg");
        energy(ELECTRON_VOLT, "ev");
        energy(ELECTRON_VOLT / 1000, "mev");
        energy(WAVENUMBER, "cm-1", "1/cm");
        energy(HARTREE, "hartree", "eh", "ha", "au");
        energy(1 / AVOGADRO, "j/mol");
        energy(1000 / AVOGADRO, "kj/mol");
        energy(4184 / AVOGADRO, "kcal/mol");
        ANGLE.define(Math.PI / 180, "deg", "degree", "degrees", "°");
        ANGLE.define(1, "rad", "radian", "radians");
    }

    private final String key;
    private final String examples;

    Quantity(String key, String examples) {
        this.key = key;
        this.examples = examples;
    }

    private static void length(double metres, String... names) {
        LENGTH.define(metres, names);
        List.of(names).forEach(name -> AREA.define(metres * metres, name + "2"));
    }

    private static void energy(double joules, String... names) {
        ENERGY.define(joules / Gas.BOLTZMANN, names);
    }

    private void define(double size, String... names) {
        List.of(names).forEach(name -> units().put(name, size));
    }

    private Map<String, Double> units() {
        return Objects.requireNonNull(UNITS.get(this));
    }

    /** The key of a case that states this unit. */
    public String key() {
        return key;
    }

    public String examples() {
        return examples;
    }

    /** The size of a unit, which may follow a power of ten, as in {@code 1e-20 m^2} or {@code 10^-16 cm²/sr}. */
    public OptionalDouble sizeOf(String unit) {
        // The decomposition turns Å into A, and raised digits into plain ones.
        String plain = Normalizer.normalize(unit, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replaceAll("[\\p{M}\\s^*._{}]", "");
        if (this == AREA) {
            plain = plain.replaceFirst("(/sr|sr-1)$", "");
        }
        String name = plain.replaceFirst("^(1e|10)-\\d{1,2}", "");
        Double size = units().get(name);
        if (size == null) {
            return OptionalDouble.empty();
        }
        String power = plain.substring(0, plain.length() - name.length());
        return OptionalDouble.of(power.isEmpty() ? size : size * Double.parseDouble("1e" + power.substring(2)));
    }
}
