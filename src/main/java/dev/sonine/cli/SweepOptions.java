package dev.sonine.cli;

import dev.sonine.casefile.toml.ElectronVolts;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A list or a range of temperatures or of fields on the command line. */
final class SweepOptions {
    private static final int DEFAULT_POINTS = 20;
    private static final int MAX_POINTS = 2000;

    @Option(
            names = "--temperatures",
            paramLabel = "LIST",
            description =
                    "Prints CSV for a list such as 100,300,1000 or a range such as 100..5000, and the VHS and VSS parameters that fit best.")
    @Nullable
    String temperatures;

    @Option(
            names = "--fields",
            paramLabel = "LIST",
            description =
                    "Prints CSV of the steady drift of the charged gas, for a list or a range of E/n in townsend, such as 1..1000.")
    @Nullable
    String fields;

    @Option(
            names = "--points",
            paramLabel = "COUNT",
            description = "How many values a range has, evenly spaced in their logarithm. Default: 20.")
    @Nullable
    Integer points;

    private String option() {
        return fields != null ? "--fields" : "--temperatures";
    }

    boolean isInElectronVolts() {
        return temperatures != null && temperatures.toLowerCase(Locale.ROOT).contains("ev");
    }

    /** Those of the option that is given, or none. */
    double[] values() {
        if (fields != null && temperatures != null) {
            throw new InputException("--fields and --temperatures each give the rows; keep one");
        }
        String text = fields != null ? fields : temperatures;
        boolean isRange = text != null && text.contains("..");
        if (points != null && !isRange) {
            throw new InputException("--points needs a range, as in " + option() + " 100..5000");
        }
        if (text == null) {
            return new double[0];
        }
        double[] given = Arrays.stream(text.split(isRange ? "\\.\\." : ",", -1))
                .mapToDouble(this::parse)
                .toArray();
        if (!isRange) {
            return given;
        }
        if (given.length != 2 || given[0] >= given[1]) {
            throw new InputException(
                    option() + " needs a rising range such as 100..5000, not " + InputException.quote(text));
        }
        int count = points == null ? DEFAULT_POINTS : points;
        if (count < 2 || count > MAX_POINTS) {
            throw new InputException("--points must be from 2 to " + MAX_POINTS + ", not " + count);
        }
        // Rounded, so that the ends and any round number between them come out as they would be typed.
        return IntStream.range(0, count)
                .mapToDouble(i -> Double.parseDouble(
                        Numbers.round(given[0] * StrictMath.pow(given[1] / given[0], i / (count - 1.0)), 14)))
                .toArray();
    }

    private double parse(String number) {
        double value = number.strip().matches("\\d+(\\.\\d+)?([eE][-+]?\\d+)?")
                ? Double.parseDouble(number)
                : fields == null ? ElectronVolts.parse(number).orElse(0) : 0;
        if (!(value >= 1e-60 && value <= 1e60)) {
            throw new InputException(option() + " takes positive numbers, as in 100,300,1000 or 100..5000, not "
                    + InputException.quote(number));
        }
        return value;
    }
}
