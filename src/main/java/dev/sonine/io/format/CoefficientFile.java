package dev.sonine.io.format;

import dev.sonine.distribution.Basis;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;

/** Tables with a row for each mode, named by the columns i, j and k. */
public final class CoefficientFile {
    private CoefficientFile() {}

    /** Reads the column c. Missing modes are zero, and a mode outside the basis must be. */
    public static double[] read(Path path, Basis basis) {
        double[] coefficients = new double[basis.size()];
        BitSet seen = new BitSet();
        try (Table table = Table.open(path, "i", "j", "k", "c")) {
            int[] degrees = {table.column("i"), table.column("j"), table.column("k")};
            int values = table.column("c");
            while (table.next()) {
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
                    throw table.error(mode + " is listed twice");
                } else if (index >= 0) {
                    seen.set(index);
                    coefficients[index] = value;
                }
            }
        }
        return coefficients;
    }

    /** Writes the columns i, j and k, and then the named ones. */
    public static void write(Appendable out, Basis basis, String names, double[]... columns) throws IOException {
        out.append("i,j,k,").append(names).append('\n');
        for (int index = 0; index < basis.size(); index++) {
            out.append(basis.degree(index, 0) + "," + basis.degree(index, 1) + "," + basis.degree(index, 2));
            for (double[] column : columns) {
                out.append(',').append(Numbers.format(column[index]));
            }
            out.append('\n');
        }
    }
}
