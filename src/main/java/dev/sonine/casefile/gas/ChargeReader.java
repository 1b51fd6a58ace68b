package dev.sonine.casefile.gas;

import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.casefile.toml.Sources;
import dev.sonine.io.format.Substances;
import dev.sonine.io.scattering.SpeciesFile;
import dev.sonine.io.text.Numbers;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the charges of the gases. */
final class ChargeReader {
    private static final String KEY = "charge";
    private static final Range ELEMENTARY = Range.from(-1e6, 1e6);

    private ChargeReader() {}

    static boolean isElectron(@Nullable String name) {
        return name != null && Substances.isElectron(name);
    }

    /** The key of a {@code [gas]}, over what its file or its name says. A neutral's table gains no key. */
    static double ofGas(Section table, @Nullable String name, @Nullable SpeciesFile listed, Sources sources) {
        double usual = listed != null ? listed.charge() : isElectron(name) && !table.has("vss_file") ? -1 : 0;
        if (usual != 0 && listed != null && sources.beganWithout(table, KEY)) {
            if (!table.has(KEY)) {
                sources.note("this run began without the charge of " + name
                        + " and goes on without it; start it again with --force, or in another --out");
            }
            usual = 0;
        }
        double charge = table.has(KEY) || usual != 0 ? table.number(KEY, ELEMENTARY, usual) : 0;
        if (charge != 0 && Math.abs(charge) < 1e-6) {
            throw table.error(KEY, "is " + Numbers.format(charge) + ", but it counts elementary charges, not coulombs");
        }
        return charge;
    }

    /** The table {@code charges} of a {@code [kernel]}, by species. */
    static double[] ofKernel(Section kernel, Labels labels, boolean needed) {
        double[] charges = new double[labels.all().size()];
        if (kernel.has("charges")) {
            Section table = kernel.table("charges");
            for (String label : table.spellings()) {
                charges[labels.indexOf(label, kernel, "charges")] =
                        table.number(label.toLowerCase(Locale.ROOT), Range.ANY);
            }
        } else if (needed) {
            throw kernel.error(
                    "charges",
                    "is missing: the model coulomb needs it, as in charges = { "
                            + labels.all().getFirst() + " = 1 }");
        }
        return charges;
    }
}
