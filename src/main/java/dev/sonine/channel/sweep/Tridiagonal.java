package dev.sonine.channel.sweep;

import dev.sonine.dense.Dense;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;

/** A block tridiagonal system, eliminated as its rows are added. */
public final class Tridiagonal {
    /** {@code onward} is the inverse times the upper block. */
    private record Row(RealMatrix lower, RealMatrix inverse, RealMatrix onward) {}

    private final List<Row> rows = new ArrayList<>();

    /** The first row's lower block and the last one's upper block are not used. */
    public void add(RealMatrix lower, RealMatrix diagonal, RealMatrix upper) {
        RealMatrix pivot = rows.isEmpty() ? diagonal : diagonal.subtract(lower.multiply(rows.getLast().onward));
        RealMatrix inverse = new LUDecomposition(pivot, 0).getSolver().getInverse();
        rows.add(new Row(lower, inverse, inverse.multiply(upper)));
    }

    /** It overwrites the right-hand sides. */
    public double[][] solve(double[][] sides) {
        for (int i = 0; i < sides.length; i++) {
            if (i > 0) {
                Dense.addScaled(-1, rows.get(i).lower.operate(sides[i - 1]), sides[i]);
            }
            sides[i] = rows.get(i).inverse.operate(sides[i]);
        }
        for (int i = sides.length - 2; i >= 0; i--) {
            Dense.addScaled(-1, rows.get(i).onward.operate(sides[i + 1]), sides[i]);
        }
        return sides;
    }
}
