package dev.sonine.io.scattering;

import dev.sonine.gas.CrossSections;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;

/** What cross-sections from any kind of file are refused for, or get a note on. */
public final class CrossSectionChecks {
    /** In m² and K. No molecule comes near these limits, and a wrong unit mostly falls outside them. */
    private static final double SMALLEST = 1e-22;

    private static final double LARGEST = 1e-15;
    private static final double COLDEST = 1e-3;
    private static final double HOTTEST = 1e9;

    /** A table that stops further than this from 0° or 180° gets a note. */
    private static final double NEAR_THE_END = Math.cos(Math.toRadians(5.01));

    /** A partner this many times heavier takes no shear from the lighter one. */
    private static final double LORENTZ_RATIO = 100;

    private CrossSectionChecks() {}

    /** From kelvin and square metres. */
    static CrossSections checked(Path path, double[] energies, double[][] rows) {
        checkUnits(
                path, energies, Arrays.stream(rows).mapToDouble(row -> row[0]).toArray());
        try {
            return CrossSections.transfer(energies, rows);
        } catch (IllegalArgumentException e) {
            throw new InputException(path + ": " + e.getMessage());
        }
    }

    static void checkUnits(Path path, double[] energies, double[] totals) {
        double typical = median(totals);
        // Most rows of a long table may lie at energies where the cross-section has faded.
        if (typical > 0 && (Arrays.stream(totals).allMatch(total -> total < SMALLEST) || typical > LARGEST)) {
            throw new InputException(path + ": the unit of the cross-section makes no sense: it gives about "
                    + Numbers.round(typical, 2) + " m^2, but a molecule has about 4e-19 m^2");
        }
        if (energies[energies.length - 1] < COLDEST || energies[0] > HOTTEST) {
            throw new InputException(path + ": the unit of energy makes no sense: the table runs from "
                    + Numbers.round(energies[0], 3) + " to " + Numbers.round(energies[energies.length - 1], 3) + " K");
        }
    }

    /** Of the values that are not zero. */
    static double median(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    /** Notes the angles over which a table's last value is held, if they are many. */
    public static void noteMissingAngles(Path path, double lowestCosine, double highestCosine, Consumer<String> notes) {
        if (lowestCosine > -NEAR_THE_END || highestCosine < NEAR_THE_END) {
            notes.accept(path + " covers the angles from " + Numbers.round(Math.toDegrees(Math.acos(highestCosine)), 3)
                    + " to " + Numbers.round(Math.toDegrees(Math.acos(lowestCosine)), 3)
                    + " degrees; beyond them its last values are held");
        }
    }

    static void noteMissingViscosity(Request request) {
        if (Math.abs(Math.log(request.first().mass() / request.second().mass())) < Math.log(LORENTZ_RATIO)) {
            request.note(
                    "a cross-section for momentum transfer fixes diffusion; the viscosity rests on an assumed law of scattering");
        }
    }
}
