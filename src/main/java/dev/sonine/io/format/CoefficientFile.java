package dev.sonine.io.format;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tables with a row for each mode, named by the columns i, j and k, in a mixture by the column gas, and for molecules
 * by the column layer.
 */
public final class CoefficientFile {
    private static final int MAX_LISTED = 8;

    private CoefficientFile() {}

    /** The highest layer of any row, or 0 without that column. */
    public static int highestLayer(Path path) {
        long highest = 0;
        try (Table table = Table.open(path, _ -> {}, "i", "j", "k", "c")) {
            int layers = table.names().indexOf("layer");
            table.labelledBy(table.names().indexOf("gas"));
            while (layers >= 0 && table.next()) {
                highest = Math.max(highest, table.count(layers));
            }
        }
        return (int) Math.min(highest, Basis.MAX_ORDER);
    }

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
            int layers = table.names().indexOf("layer");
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
                long layer = layers < 0 ? 0 : table.count(layers);
                int index = indexOf(basis, layer, i, j, k);
                String mode = "mode (" + i + ", " + j + ", " + k + ")" + (layer > 0 ? " of layer " + layer : "");
                if (layer > 0 && basis.rotation() == 0 && value != 0) {
                    throw table.error(mode + " holds rotation, but the entry's gas is an atom");
                }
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

    /** -1 outside the basis. */
    private static int indexOf(Basis basis, long layer, long i, long j, long k) {
        if (Math.max(i, Math.max(j, k)) > basis.order() || layer > basis.internalOrder()) {
            return -1;
        }
        int index = basis.indexOf((int) i, (int) j, (int) k);
        return index < 0 || index >= basis.layerSize((int) layer) ? -1 : basis.layerStart((int) layer) + index;
    }

    /** A built-in gas that the file does not have under its label may be there under its symbol or its name. */
    static String spelling(Path path, String gas) {
        String found = gas;
        try (Table table = Table.open(path, _ -> {}, "i", "j", "k", "c")) {
            int labels = Substances.builtIn(gas).isPresent() ? table.column("gas") : -1;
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
     * Writes the columns gas, if there are several, layer, if any species has layers, i, j and k, and then the named
     * ones, which hold each gas in turn.
     */
    public static void write(
            Appendable out, Mixture gases, List<Distribution> species, String names, double[]... columns)
            throws IOException {
        boolean several = gases.size() > 1;
        boolean layered = species.stream().anyMatch(f -> f.basis().rotation() > 0);
        out.append(several ? "gas," : "")
                .append(layered ? "layer," : "")
                .append("i,j,k,")
                .append(names)
                .append('\n');
        for (int a = 0, row = 0; a < species.size(); a++) {
            Basis basis = species.get(a).basis();
            for (int index = 0; index < basis.size(); index++, row++) {
                out.append(several ? gases.label(a) + "," : "").append(layered ? basis.layerOf(index) + "," : "");
                out.append(basis.degree(index, 0) + "," + basis.degree(index, 1) + "," + basis.degree(index, 2));
                for (double[] column : columns) {
                    out.append(',').append(Numbers.format(column[row]));
                }
                out.append('\n');
            }
        }
    }
}
