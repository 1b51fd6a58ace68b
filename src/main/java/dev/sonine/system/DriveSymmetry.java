package dev.sonine.system;

import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.Drive;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The symmetries that a drive leaves to a gas. */
public final class DriveSymmetry {
    private static final double ROUND_OFF = 4e-14;

    private DriveSymmetry() {}

    /** In the axes that the symmetry is defined in. */
    public static boolean keeps(Drive drive, Symmetry symmetry) {
        RealVector field = field(drive);
        RealMatrix gradient = gradient(drive);
        double broken = 0;
        for (int i = 0; i < 3; i++) {
            if (!symmetry.allowsFlowAlong(i)) {
                broken += Math.abs(field.getEntry(i));
                for (int j = 0; j < 3; j++) {
                    broken += i == j
                            ? Math.abs(gradient.getEntry(i, i) - gradient.getEntry(2, 2))
                            : Math.abs(gradient.getEntry(i, j)) + Math.abs(gradient.getEntry(j, i));
                }
            }
        }
        return broken <= ROUND_OFF;
    }

    /** The drive's part in the matrix G of {@link SymmetryFinder}. */
    static RealMatrix gram(Drive drive) {
        RealMatrix gradient = gradient(drive);
        RealMatrix changes = MatrixUtils.createRealMatrix(3, 12);
        for (int axis = 0; axis < 3; axis++) {
            RealMatrix turn = MatrixUtils.createRealMatrix(3, 3);
            turn.setEntry((axis + 1) % 3, (axis + 2) % 3, -1);
            turn.setEntry((axis + 2) % 3, (axis + 1) % 3, 1);
            RealMatrix commutator = turn.multiply(gradient).subtract(gradient.multiply(turn));
            changes.setRowVector(
                    axis,
                    turn.operate(field(drive))
                            .append(commutator.getRowVector(0))
                            .append(commutator.getRowVector(1))
                            .append(commutator.getRowVector(2)));
        }
        return changes.multiplyTransposed(changes);
    }

    /** Of unit norm, or zero. */
    private static RealVector field(Drive drive) {
        RealVector field = new ArrayRealVector(new double[] {drive.field(0), drive.field(1), drive.field(2)});
        return drive.hasField() ? field.mapDivide(field.getLInfNorm()) : field;
    }

    /** Likewise. */
    private static RealMatrix gradient(Drive drive) {
        RealMatrix gradient = MatrixUtils.createRealMatrix(3, 3);
        IntStream.range(0, 9).forEach(at -> gradient.setEntry(at / 3, at % 3, drive.gradient(at / 3, at % 3)));
        return drive.hasGradient() ? gradient.scalarMultiply(1 / gradient.getNorm1()) : gradient;
    }
}
