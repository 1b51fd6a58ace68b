package dev.sonine.io.format;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tables with a row for each mode, named by the columns i, j and k, and in a mixture by the column gas. */
public final class CoefficientFile {
    private static final int MAX_LISTED = 8;

    private CoefficientFile() {}

    /**
     * Reads the column c. Missing modes are zero, and a mode outside the basis must be.
     *
     * @param gas the label of the rows to take if the file has the column gas, or null for all
     * @param mustChoose whether the file must have that column
     */
    public static double[] read(
            Path path, Basis basis, @Nullable String gas, boolean mustChoose, Consumer<String> notes) {
        String spelling = gas == null ? null : spelling(path, gas);
        Set<String> others = new LinkedHashSet<>();
        boolean found = false;
        double[] coefficients = new double[basis.size()];
        BitSet seen = new BitSet();
        try (Table table = Table.open(path, notes, "i", "j", "k", "c")) {
            int[] degrees = {table.column("i"), table.column("j"), table.column("k")};
            int values = table.column("c");
            int labels = mustChoose || table.names().contains("gas") ? table.column("gas") : -1;
            table.labelledBy(labels);
            while (table.next()) {
                if (gas != null && labels >= 0 && table.text(labels).isEmpty()) {
                    throw table.error("gas is empty; each row must name its gas");
                }
                if (gas != null && labels >= 0 && !table.text(labels).equalsIgnoreCase(spelling)) {
                    if (others.size() < MAX_LISTED) {
                        others.add(InputException.quote(table.text(labels)));
                    }
                    continue;
                }
                found = true;
                long i = table.count(degrees[0]);
                long j = table.count(degrees[1]);
                long k = table.count(degrees[2]);
                double value = table.number(values);
                int index = Math.max(i, Math.max(j, k)) > basis.order() ? -1 : basis.indexOf((int) i, (int) j, (int) k);
                String mode = "mode (" + i + ", " + j + ", " + k + ")";
                if (index < 0 && value != 0) {
                    throw table.error(mode + " is outside the basis of " + basis
                            + "; to cut the file on purpose, give its own order in its [[initial]] entry");
                } else if (index >= 0 && seen.get(index)) {
                    throw table.error(mode + " is listed twice"
                            + (gas == null && labels >= 0 ? "; pick one gas with the key species" : ""));
                } else if (index >= 0) {
                    seen.set(index);
                    coefficients[index] = value;
                }
            }
        }
        if (!found && !others.isEmpty()) {
            throw new InputException(path + " has no rows of the gas " + InputException.quote(String.valueOf(gas))
                    + "; pick one of " + String.join(", ", others) + " with the key species");
        }
        return coefficients;
    }

    /** A noble gas that the file does not have under its label may be there under its symbol or its name. */
    static String spelling(Path path, String gas) {
        String found = gas;
        try (Table table = Table.open(path, _ -> {}, "i", "j", "k", "c")) {
            int labels = Substances.noble(gas).isPresent() ? table.column("gas") : -1;
            while (labels >= 0 && table.next()) {
                if (table.text(labels).equalsIgnoreCase(gas)) {
                    return gas;
                }
                found = Substances.areSynonyms(table.text(labels), gas) ? table.text(labels) : found;
            }
        }
        return found;
    }

    /**
     * Writes the columns gas, if there are several, i, j and k, and then the named ones, which hold each gas in turn.
     */
    public static void write(Appendable out, Mixture gases, Basis basis, String names, double[]... columns)
            throws IOException {
        boolean several = gases.size() > 1;
        out.append(several ? "gas," : "").append("i,j,k,").append(names).append('\n');
        for (int row = 0; row < gases.size() * basis.size(); row++) {
            int index = row % basis.size();
            out.append(several ? gases.label(row / basis.size()) + "," : "");
            out.append(basis.degree(index, 0) + "," + basis.degree(index, 1) + "," + basis.degree(index, 2));
            for (double[] column : columns) {
                out.append(',').append(Numbers.format(column[row]));
            }
            out.append('\n');
        }
    }

    /** The coefficients of each species in turn. */
    public static double[] column(List<Distribution> species) {
        return species.stream()
                .flatMapToDouble(f -> Arrays.stream(f.coefficients()))
                .toArray();
    }
}
