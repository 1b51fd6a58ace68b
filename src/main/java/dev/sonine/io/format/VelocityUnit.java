package dev.sonine.io.format;

import dev.sonine.io.text.Table;
import dev.sonine.scattering.Codata;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The unit of a file's velocities: one of LAMMPS's styles, ASE's, or a length over a time.
 *
 * @param inSi its size in m/s, unless it is reduced or unknown
 */
public record VelocityUnit(String name, OptionalDouble inSi) {
    public static final VelocityUnit UNSTATED = new VelocityUnit("", OptionalDouble.empty());
    public static final List<String> STYLES = List.of("si", "metal", "real", "cgs", "micro", "nano", "ase", "lj");

    private static final double ELECTRON_VOLT = Codata.ELEMENTARY_CHARGE;
    private static final Map<String, Integer> STYLE_EXPONENTS =
            Map.of("si", 0, "metal", 2, "real", 5, "cgs", -2, "micro", 0, "nano", 0);
    private static final Map<String, Integer> LENGTH_EXPONENTS =
            Map.of("km", 3, "m", 0, "cm", -2, "mm", -3, "um", -6, "nm", -9, "a", -10, "pm", -12);
    private static final Map<String, Integer> TIME_EXPONENTS =
            Map.of("s", 0, "ms", -3, "us", -6, "ns", -9, "ps", -12, "fs", -15);
    private static final Pattern QUOTIENT =
            Pattern.compile("([kcmunp]?m|a)(?: ?/ ?([munpf]?s)|[ .·⋅*]?([munpf]?s)(?:\\^|\\*\\*)?[({]?-1[)}]?)");

    public static VelocityUnit named(String name) {
        String plain = Normalizer.normalize(name.strip(), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('μ', 'u')
                .replace('−', '-')
                .replace("sec", "s")
                .replaceAll("[aå]ng(str[oö]ms?)?|å", "a");
        if (List.of("", "-", "1").contains(plain)) {
            return UNSTATED;
        }
        return new VelocityUnit(
                name,
                plain.equals("ase") ? OptionalDouble.of(Math.sqrt(ELECTRON_VOLT / Substances.DALTON)) : sizeOf(plain));
    }

    private static OptionalDouble sizeOf(String plain) {
        Matcher quotient = QUOTIENT.matcher(plain);
        Integer exponent = STYLE_EXPONENTS.get(plain);
        if (quotient.matches()) {
            String time = Objects.requireNonNullElse(quotient.group(2), quotient.group(3));
            exponent = LENGTH_EXPONENTS.getOrDefault(quotient.group(1), 0) - TIME_EXPONENTS.getOrDefault(time, 0);
        }
        return exponent == null ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble("1e" + exponent));
    }

    /** The units of vx, vy and vz. A unit on only some of them leaves the others in doubt, unless it is m/s. */
    static List<VelocityUnit> ofColumns(Table table) {
        List<VelocityUnit> units = ParticleFile.VELOCITIES.stream()
                .map(name -> named(table.unit(table.column(name))))
                .toList();
        if (units.stream().allMatch(unit -> unit.inSi.isPresent())
                || units.stream().allMatch(units.getFirst()::equals)
                || units.stream().allMatch(unit -> !unit.isStated() || unit.inSi.orElse(0) == 1)) {
            return units;
        }
        throw table.headerError("the units of vx, vy and vz differ, and not all are known; give all three one unit");
    }

    public boolean isStated() {
        return !equals(UNSTATED);
    }

    /** Lennard-Jones units, whose size depends on the gas. */
    public boolean isReduced() {
        return name.equalsIgnoreCase("lj");
    }
}
