package dev.sonine.algorithm.linear;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The modes of one l, and minus the linearised operator among them.
 *
 * @param modes by their degree, then their layer, then their species
 */
public record LinearBlock(int l, List<Mode> modes, RealMatrix matrix) {
    /** The radial mode n of one layer. */
    public record Mode(int species, int layer, int n) {
        /** Half of what it adds to the degree l. */
        public int level() {
            return n + layer;
        }
    }

    public int size() {
        return modes.size();
    }

    /** The block among some of the modes. */
    public LinearBlock among(Predicate<Mode> kept) {
        int[] indices =
                IntStream.range(0, size()).filter(i -> kept.test(modes.get(i))).toArray();
        return new LinearBlock(l, modes.stream().filter(kept).toList(), matrix.getSubMatrix(indices, indices));
    }

    /** The block of a lower order, and of fewer layers. */
    public LinearBlock cut(int order, int internalOrder) {
        return among(mode -> l + 2 * mode.level() <= order && mode.layer <= internalOrder);
    }

    public RealVector vector(ToDoubleFunction<Mode> entries) {
        return new ArrayRealVector(modes.stream().mapToDouble(entries).toArray(), false);
    }
}
