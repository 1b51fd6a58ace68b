package dev.sonine.system;

import dev.sonine.dense.Norms;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.Drive;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.MathArrays;

/**
 * Finds the highest symmetry that a whole start has to round-off. With the generators {@code L_i} of rotations, the
 * matrix {@code G_ij = ⟨L_i c, L_j c⟩} turns with the state, so an axis or a mirror's normal is one of its
 * eigenvectors. Each candidate is then tried on every coefficient.
 */
public final class SymmetryFinder {
    /** The share of a species' norm, and of its thermal speed, that may lie outside the symmetry. */
    private static final double ROUND_OFF = 4e-14;

    private static final List<double[]> COORDINATES =
            List.of(new double[] {1, 0, 0}, new double[] {0, 1, 0}, new double[] {0, 0, 1});

    private final List<Distribution> present;
    private final Basis basis;
    private final double[] origin;

    private final Drive drive;

    private SymmetryFinder(List<Distribution> species, Drive drive) {
        this.drive = drive;
        present = species.stream().filter(f -> f.coefficient(0, 0, 0) != 0).toList();
        basis = present.getFirst().basis().velocities();
        Frame first = present.getFirst().frame();
        // A gradient acts on the velocity itself, and not on its difference from a frame's.
        origin = drive.hasGradient() ? new double[3] : new double[] {first.vx(), first.vy(), first.vz()};
    }

    /** For species in the total space, of which at least one is present. */
    public static Axes axesOf(List<Distribution> species, Drive drive) {
        SymmetryFinder finder = new SymmetryFinder(species, drive);
        return finder.first(Symmetry.SPHERE, COORDINATES.subList(0, 1))
                .or(() -> finder.first(Symmetry.AXIS, COORDINATES))
                .or(() -> {
                    List<double[]> principal = finder.principalAxes();
                    return finder.first(Symmetry.AXIS, principal)
                            .or(() -> finder.first(Symmetry.MIRROR, COORDINATES.reversed()))
                            .or(() -> finder.first(Symmetry.MIRROR, principal));
                })
                .orElseGet(() -> Axes.unchanged(finder.basis));
    }

    private Optional<Axes> first(Symmetry symmetry, List<double[]> directions) {
        return directions.stream()
                .map(direction -> new Axes(basis, symmetry, direction, origin))
                .filter(axes -> DriveSymmetry.keeps(axes.toWorking(drive), symmetry))
                .filter(axes -> present.stream().allMatch(f -> holds(axes, f)))
                .findFirst();
    }

    private static boolean holds(Axes axes, Distribution f) {
        double[] velocity = axes.velocityOf(f.frame());
        double speed = f.frame().thermalSpeed() + Norms.euclidean(velocity);
        if (IntStream.range(0, 3)
                .anyMatch(axis ->
                        !axes.symmetry().allowsFlowAlong(axis) && Math.abs(velocity[axis]) > ROUND_OFF * speed)) {
            return false;
        }
        double[] turned = axes.turned(f);
        double[] shortened = new double[axes.workingBasis(f).size()];
        double[] kept = new double[turned.length];
        axes.workingBasis(f).restrict(turned, 0, shortened, 0);
        axes.workingBasis(f).expand(shortened, 0, kept, 0);
        return MathArrays.distance(turned, kept) <= ROUND_OFF * Norms.euclidean(turned);
    }

    private List<double[]> principalAxes() {
        RealMatrix gram = DriveSymmetry.gram(drive);
        Axes unturned = new Axes(basis, Symmetry.NONE, new double[3], origin);
        for (Distribution f : present) {
            double[] c = f.coefficients();
            double[] drift = MathArrays.scale(1 / f.frame().thermalSpeed(), unturned.velocityOf(f.frame()));
            RealMatrix turns = MatrixUtils.createRealMatrix(IntStream.range(0, 3)
                    .mapToObj(axis -> generated(f, axis, 1 / Norms.euclidean(c), drift))
                    .toArray(double[][]::new));
            gram = gram.add(turns.multiplyTransposed(turns));
        }
        if (!(gram.getTrace() > 0 && Double.isFinite(gram.getTrace()))) {
            return List.of();
        }
        SingularValueDecomposition principal = new SingularValueDecomposition(gram.scalarMultiply(1 / gram.getTrace()));
        return IntStream.of(2, 1, 0).mapToObj(principal.getV()::getColumn).toList();
    }

    /** How a turn about an axis moves the scaled coefficients, and after them the frame's drift. */
    private double[] generated(Distribution f, int axis, double scale, double[] drift) {
        int x = (axis + 1) % 3;
        int y = (axis + 2) % 3;
        double[] change = new double[basis.size() + 3];
        int[] n = new int[3];
        for (int index = 0; index < basis.size(); index++) {
            for (int step = -1; step <= 1; step += 2) {
                n[axis] = basis.degree(index, axis);
                n[x] = basis.degree(index, x) + step;
                n[y] = basis.degree(index, y) - step;
                double weight = Math.sqrt(Math.max(n[x], n[x] - step) * (double) Math.max(n[y], n[y] + step));
                change[index] += step * weight * scale * f.coefficient(n[0], n[1], n[2]);
            }
        }
        change[basis.size() + x] = -drift[y];
        change[basis.size() + y] = drift[x];
        return change;
    }
}
