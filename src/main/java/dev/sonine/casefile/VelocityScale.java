package dev.sonine.casefile;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.io.format.ParticleFile;
import dev.sonine.io.format.VelocityUnit;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;

/** Reconciles what a file of particles says of its unit with the keys {@code units} and {@code velocity_scale}. */
final class VelocityScale {
    /** A factor that was typed with three digits still agrees. */
    private static final double ROUNDING = 1e-3;

    private VelocityScale() {}

    /** The one factor from the file's numbers to the case's velocities. */
    static double read(Section entry, ParticleFile file, boolean si) {
        VelocityUnit unit = entry.has("units") ? givenUnit(entry, file) : file.unit();
        String fact = file.path() + " is in " + InputException.quote(unit.name()) + " units";
        double scale = entry.number("velocity_scale", Range.POSITIVE, 1);
        if (entry.has("velocity_scale")) {
            // A case without units may measure velocities in anything, whatever the file does.
            if ((si || entry.has("units")) && !agree(scale, unit.inSi().orElse(scale))) {
                throw entry.error(
                        "velocity_scale",
                        "is " + Numbers.format(scale) + ", but " + fact + ", which need "
                                + Numbers.round(unit.inSi().orElseThrow(), 6)
                                + "; leave it out, and they are converted");
            }
            return scale;
        }
        if (unit.isStated() && unit.inSi().isEmpty() && (si || !unit.isReduced())) {
            throw entry.error(
                    "velocity_scale",
                    "is missing: " + fact
                            + (unit.isReduced()
                                    ? ", so give sqrt(epsilon / m)"
                                    : ", which are not known, so give their size")
                            + " in m/s" + InputException.encodingHint(unit.name()));
        }
        return unit.inSi().orElse(1);
    }

    private static VelocityUnit givenUnit(Section entry, ParticleFile file) {
        VelocityUnit given = VelocityUnit.named(entry.text("units"));
        if (given.inSi().isEmpty() && !given.isReduced()) {
            throw entry.error(
                    "units",
                    "cannot be " + InputException.quote(entry.text("units")) + "; the choices are "
                            + String.join(", ", VelocityUnit.STYLES) + ", or a length over a time such as km/s");
        }
        VelocityUnit stated = file.unit();
        boolean known = stated.inSi().isPresent() || stated.isReduced();
        if (known && !agree(stated.inSi().orElse(0), given.inSi().orElse(0))) {
            throw entry.error(
                    "units",
                    "is " + InputException.quote(given.name()) + ", but " + file.path() + " says "
                            + InputException.quote(stated.name()) + "; leave it out");
        }
        return given;
    }

    private static boolean agree(double a, double b) {
        return Math.abs(a - b) <= ROUNDING * b;
    }
}
