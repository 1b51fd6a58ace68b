package dev.sonine.cli;

import dev.sonine.casefile.gas.Labels;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import picocli.CommandLine.Option;

/** Compositions on the command line. */
final class FractionOptions {
    /** Typed fractions such as 0.333 may miss their sum by this much. */
    private static final double ROUNDING = 2e-3;

    @Option(
            names = "--fractions",
            paramLabel = "LIST",
            description = "Mole fractions such as He=0.2,Ar=0.8, in place of the case's. Repeat it for a row each.")
    List<String> lists = new ArrayList<>();

    /** For each list, the fraction of every species. One that is not named has none. */
    List<double[]> of(Labels labels) {
        return lists.stream().map(list -> parse(list, labels)).toList();
    }

    private static double[] parse(String list, Labels labels) {
        String subject = "--fractions " + InputException.quote(list);
        double[] fractions = new double[labels.all().size()];
        BitSet named = new BitSet();
        for (String entry : list.split(",", -1)) {
            String[] parts = entry.split("=", -1);
            if (parts.length != 2 || !parts[1].strip().matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
                throw new InputException(subject + " must list labels with numbers from 0 to 1, as in He=0.2,Ar=0.8");
            }
            int species = labels.find(parts[0].strip())
                    .orElseThrow(() -> new InputException(subject + " " + labels.lacks(parts[0])));
            if (named.get(species)) {
                throw new InputException(subject + " names " + labels.all().get(species) + " twice");
            }
            named.set(species);
            fractions[species] = Double.parseDouble(parts[1]);
        }
        double sum = Arrays.stream(fractions).sum();
        if (Math.abs(sum - 1) > ROUNDING) {
            throw new InputException(subject + " must add up to 1, not " + Numbers.round(sum, 6));
        }
        return Arrays.stream(fractions).map(fraction -> fraction / sum).toArray();
    }
}
