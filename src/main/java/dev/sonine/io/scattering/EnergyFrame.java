package dev.sonine.io.scattering;

import dev.sonine.io.format.Substance;
import dev.sonine.io.text.Numbers;

/** Whose energy a table of cross-sections lists. */
public enum EnergyFrame {
    /** That of the relative motion, since the case does not say. */
    UNSTATED,
    RELATIVE,
    /** That of the projectile, on a target at rest. */
    PROJECTILE;

    /** The factor to the energy of the relative motion. An ion's tables come in both kinds. */
    double factor(Request request, Substance projectile, Substance target, boolean isIon) {
        double share = target.mass() / (projectile.mass() + target.mass());
        if (this == UNSTATED && isIon) {
            request.note(
                    "its energies are taken as those of the relative motion, but an ion's are often the projectile's,"
                            + " which are " + Numbers.round(1 / share, 3)
                            + " times as large; set energy_frame to \"relative\" or \"projectile\"");
        }
        if (this == PROJECTILE && projectile.charge() == 0 && target.charge() != 0) {
            request.note("its energies are taken as those of " + projectile.label()
                    + ", which between names first; if they are those of " + target.label() + ", name that first");
        }
        return this == PROJECTILE ? share : 1;
    }
}
