package dev.sonine.io.scattering;

import dev.sonine.gas.Gas;
import dev.sonine.io.text.InputException;
import dev.sonine.scattering.Codata;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;

/** What a column measures, and its units. Lengths become m, areas m², angles radians, and energies K. */
public enum ColumnQuantity {
    LENGTH("length_unit", "m, cm, nm, angstrom, pm, bohr"),
    ENERGY("energy_unit", "K, eV, meV, keV, J, erg, cm-1, hartree, mEh, kJ/mol, kcal/mol"),
    AREA("cross_section_unit", "m2, cm2, nm2, angstrom2, bohr2, 1e-20 m2"),
    ANGLE("angle_unit", "deg, rad");

    static final double KELVIN_PER_EV = Codata.ELEMENTARY_CHARGE / Gas.BOLTZMANN;

    private static final double BOHR = 5.29177210903e-11;
    private static final double ELECTRON_VOLT = Codata.ELEMENTARY_CHARGE;
    private static final double AVOGADRO = 6.02214076e23;
    private static final double HARTREE = 4.3597447222071e-18;
    private static final double WAVENUMBER = 6.62607015e-34 * 299_792_458e2;

    private static final Map<ColumnQuantity, Map<String, Double>> UNITS =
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
        AREA.define(Math.PI * BOHR * BOHR, "pia02", "πa02");
        ENERGY.define(1, "k", "kelvin");
        ENERGY.define(1e-3, "mk");
        energy(1, "j");
        energy(1e-7, "erg");
        energy(ELECTRON_VOLT, "ev");
        energy(ELECTRON_VOLT / 1000, "mev");
        energy(ELECTRON_VOLT * 1000, "kev");
        energy(ELECTRON_VOLT * 1e6, "megaev");
        energy(ELECTRON_VOLT / 1e6, "uev");
        energy(HARTREE / 1000, "meh", "mha", "mhartree", "millihartree");
        energy(HARTREE / 1e6, "ueh", "uha", "uhartree", "microhartree");
        energy(HARTREE / 2, "ry", "rydberg");
        energy(WAVENUMBER, "cm-1", "1/cm");
        energy(HARTREE, "hartree", "hartrees", "eh", "ha", "au");
        energy(1 / AVOGADRO, "j/mol");
        energy(1000 / AVOGADRO, "kj/mol");
        energy(4184 / AVOGADRO, "kcal/mol");
        ANGLE.define(Math.PI / 180, "deg", "degree", "degrees", "°");
        ANGLE.define(1, "rad", "radian", "radians");
    }

    private final String key;
    private final String examples;

    ColumnQuantity(String key, String examples) {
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

    /** The size of a column's unit, which is its own or else the one that the case states. */
    double scale(
            String column, String unit, Map<ColumnQuantity, String> stated, Function<String, InputException> error) {
        String heading = InputException.quote(column);
        String given = stated.get(this);
        if (unit.isEmpty() && given == null) {
            throw error.apply("the column " + heading + " has no unit; add one in brackets, or set " + key
                    + " to one such as " + examples);
        }
        double size = sizeOf(given != null && unit.isEmpty() ? given : unit)
                .orElseThrow(() -> error.apply("the column " + heading + " needs a unit such as " + examples));
        if (contradicts(stated, size)) {
            throw error.apply("the unit of the column " + heading + " contradicts " + key);
        }
        return size;
    }

    boolean contradicts(Map<ColumnQuantity, String> stated, double size) {
        String given = stated.get(this);
        return given != null && Math.abs(sizeOf(given).orElseThrow() / size - 1) > 1e-9;
    }

    static boolean isPerSteradian(String unit) {
        return unit.toLowerCase(Locale.ROOT).contains("sr");
    }

    /** The size of a unit, which may follow a power of ten, as in {@code 1e-20 m^2} or {@code 10^-16 cm²/sr}. */
    public OptionalDouble sizeOf(String unit) {
        // The decomposition turns Å into A, and raised digits into plain ones.
        String plain = Normalizer.normalize(unit, Normalizer.Form.NFKD)
                .replace("MeV", "megaeV")
                .toLowerCase(Locale.ROOT)
                .replace('μ', 'u')
                .replaceFirst("^[x×]", "")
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
