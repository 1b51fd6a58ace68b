package dev.sonine.gas;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.util.FastMath;

/**
 * A gas of variable soft spheres that rotate, in SI units.
 *
 * @param gas its mass and how it scatters
 * @param rotation how it rotates
 * @param vibrationOnset the temperature in K from which vibration, which is left out, adds 5 % to the heat capacity;
 *     infinite if unknown
 */
public record Molecule(Gas gas, Rotation rotation, double vibrationOnset) implements Serializable {
    private static final double NOTICEABLE_SHARE = 0.05;

    /**
     * Nitrogen and oxygen are those of SPARTA's air files. The others scatter as in the public fits of Gosma,
     * Swaminathan Gopalan, Subramaniam and Stephani, over 300 to 4000 K. The last two columns are the temperature and
     * the degeneracy of the lowest vibration.
     */
    private static final List<Entry> TABLE = List.of(
            new Entry("nitrogen", "N2", new Gas(4.65e-26, 4.07e-10, 0.74, 1.6, 273.15), 2, 3371, 1),
            new Entry("oxygen", "O2", new Gas(5.31e-26, 3.96e-10, 0.77, 1.4, 273.15), 2, 2256, 1),
            new Entry("nitric oxide", "NO", new Gas(4.98e-26, 3.9477e-10, 0.70412, 1.40472, 273), 2, 2719, 1),
            new Entry("carbon monoxide", "CO", new Gas(4.65e-26, 4.0354e-10, 0.70239, 1.36443, 273), 2, 3084, 1),
            new Entry("carbon dioxide", "CO2", new Gas(7.31e-26, 4.6537e-10, 0.71522, 1.35427, 273), 2, 960, 2),
            new Entry("methane", "CH4", new Gas(2.663e-26, 4.0781e-10, 0.69164, 1.35188, 273), 3, 1879, 3));

    private record Entry(String name, String formula, Gas gas, int degrees, double vibration, int modes) {}

    /** Checks that nothing is missing. */
    public Molecule {
        Objects.requireNonNull(gas, "gas");
        Objects.requireNonNull(rotation, "rotation");
    }

    /** A molecule whose vibration is unknown. */
    public Molecule(Gas gas, Rotation rotation) {
        this(gas, rotation, Double.POSITIVE_INFINITY);
    }

    /** A built-in molecule as variable soft spheres, by name or formula in any letter case. */
    public static Molecule named(String name) {
        return named(name, Gas.Model.VSS);
    }

    /**
     * A built-in molecule by name or formula in any letter case. All models have one viscosity at 273 K, in the first
     * approximation.
     */
    public static Molecule named(String name, Gas.Model model) {
        Entry entry = find(name)
                .orElseThrow(() -> new IllegalArgumentException(
                        "unknown molecule '" + name + "'; the known ones are " + String.join(", ", names())));
        Gas soft = entry.gas;
        double isotropic = soft.diameter() * Math.sqrt(6 * soft.alpha() / ((soft.alpha() + 1) * (soft.alpha() + 2)));
        Gas hard = new Gas(soft.mass(), isotropic, soft.omega(), 1, soft.referenceTemperature());
        Gas gas = switch (model) {
            case VSS -> soft;
            case VHS -> hard;
            case HARD_SPHERES -> hard.asHardSpheres();
        };
        return new Molecule(
                gas,
                new Rotation(entry.degrees, Rotation.USUAL_PROBABILITY),
                vibrationOnset(entry.degrees, entry.vibration, entry.modes));
    }

    /** The formula that goes with a name or formula, if {@link #named} knows it. */
    public static Optional<String> formula(String name) {
        return find(name).map(Entry::formula);
    }

    private static Optional<Entry> find(String name) {
        String key = name.strip().replace('_', ' ').replace('-', ' ');
        return TABLE.stream()
                .filter(entry -> entry.name.equalsIgnoreCase(key) || entry.formula.equalsIgnoreCase(key))
                .findFirst();
    }

    /** The names that {@link #named} knows. */
    public static List<String> names() {
        return TABLE.stream().map(Entry::name).toList();
    }

    /**
     * The onset for so many harmonic modes of one characteristic temperature, in a molecule with so many degrees of
     * rotation.
     */
    public static double vibrationOnset(int rotation, double characteristicTemperature, double modes) {
        double noticeable = NOTICEABLE_SHARE * (5 + rotation) / 2 / modes;
        // Einstein's heat capacity is (x / sinh x)², at x = θ/2T. This iteration contracts on its root.
        double x = 3;
        for (int i = 0; i < 40; i++) {
            x = FastMath.asinh(x / Math.sqrt(noticeable));
        }
        return characteristicTemperature / (2 * x);
    }
}
