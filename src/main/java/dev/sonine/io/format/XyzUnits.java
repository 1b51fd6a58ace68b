package dev.sonine.io.format;

import dev.sonine.io.text.InputException;
import dev.sonine.io.text.TextFile;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units that the frames of extended XYZ state, in keys such as {@code momenta_units}. They hold until restated. */
final class XyzUnits {
    private static final Pattern VELOCITY = keyOf("v|velo?|velocity|velocities");
    private static final Pattern MOMENTUM = keyOf("momenta|momentum");
    private static final Pattern MASS = keyOf("mass|masses");
    private static final Pattern GENERAL = Pattern.compile("(lammps_)?units?(_style)?");
    private static final Pattern MASS_AND_VELOCITY =
            Pattern.compile("(?i)(g/mol|amu|daltons?|da|u|kg|g)[\\s*.·⋅_-]*(.*)");
    private static final VelocityUnit ASE = VelocityUnit.named("ase");

    private final Map<Pattern, String> stated = new HashMap<>();
    private final TextFile file;
    private final Consumer<String> notes;

    XyzUnits(TextFile file, Consumer<String> notes) {
        this.file = file;
        this.notes = notes;
    }

    private static Pattern keyOf(String names) {
        return Pattern.compile("(" + names + ")[-_. ]?units?|units?[-_. ]?(" + names + ")");
    }

    /** The unit of the frame's velocities, or of its momenta over its masses. */
    VelocityUnit of(XyzComment comment, boolean momenta, boolean hasMasses) {
        for (Pattern key : List.of(VELOCITY, MOMENTUM, MASS, GENERAL)) {
            XyzFile.sole(file, comment.values(key), "a unit").ifPresent(unit -> {
                if (stated.put(key, unit) == null && key.equals(GENERAL) && !serves(unit, momenta)) {
                    notes.accept(file.remark("the units " + InputException.quote(unit) + " are not used; state "
                            + (momenta ? "momenta_units" : "velocity_units") + " if they bear on the particles"));
                }
            });
        }
        if (momenta) {
            return ofMomenta(hasMasses ? stated.getOrDefault(MASS, "amu") : "amu");
        }
        String general = stated.getOrDefault(GENERAL, "");
        return VelocityUnit.named(stated.getOrDefault(VELOCITY, serves(general, false) ? general : ""));
    }

    /** Momenta come from ASE, which converts them but keeps the keys of the file that it read. */
    private static boolean serves(String general, boolean momenta) {
        VelocityUnit unit = VelocityUnit.named(general);
        return momenta ? unit.inSi().equals(ASE.inSi()) : unit.inSi().isPresent() || unit.isReduced();
    }

    private VelocityUnit ofMomenta(String massUnit) {
        String name = stated.getOrDefault(MOMENTUM, "ase");
        boolean isAse = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "").matches("ase|(sqrt)?(amuev|evamu)");
        Matcher parts = MASS_AND_VELOCITY.matcher(name);
        boolean split = !isAse && parts.matches();
        VelocityUnit speed = isAse ? ASE : VelocityUnit.named(split ? parts.group(2) : name);
        // Of LAMMPS's styles, only these two weigh in daltons.
        boolean known = speed.inSi().isPresent() && (isAse || split || name.matches("(?i)metal|real"));
        double factor = (split ? daltons(parts.group(1)) : 1) / daltons(massUnit);
        return new VelocityUnit(
                name, known ? OptionalDouble.of(speed.inSi().orElseThrow() * factor) : OptionalDouble.empty());
    }

    private double daltons(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "amu", "u", "da", "dalton", "daltons", "g/mol" -> 1;
            case "kg" -> 1 / Substances.DALTON;
            case "g" -> 1e-3 / Substances.DALTON;
            default ->
                throw file.error("the unit of mass " + InputException.quote(unit) + " is not known; use amu, g or kg");
        };
    }
}
