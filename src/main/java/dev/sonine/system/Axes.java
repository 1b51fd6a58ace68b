package dev.sonine.system;

import dev.sonine.dense.Norms;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.Drive;
import dev.sonine.ode.ErrorNorm;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.PairRotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The axes in which a symmetric state is stepped: those where its axis is the first, or its mirror is normal to the
 * third, and the origin of velocity lies on it. Two reflections in planes lead there, and each is its own inverse.
 */
public final class Axes {
    /** The doubles that {@link #listed} gives. */
    public static final int LISTED = 7;

    /** Checkpoints hold these numbers. */
    private static final List<Symmetry> NUMBERED =
            List.of(Symmetry.NONE, Symmetry.MIRROR, Symmetry.AXIS, Symmetry.SPHERE);

    /** {@code (v, w) → (v cos + w sin, v sin - w cos)} on two axes, with its block for each degree. */
    private record Reflection(int first, int second, double cosine, double sine, List<Matrix> blocks) {}

    private final Symmetry symmetry;
    private final Basis caseBasis;
    private final Basis workingBasis;
    private final double[] direction;
    private final double[] origin;
    private final List<Reflection> reflections = new ArrayList<>();
    private final List<Reflection> backwards = reflections.reversed();

    // Scratch for one line of coefficients, so one thread uses an instance at a time.
    private final int[] places = new int[Basis.MAX_ORDER + 1];
    private final double[] line = new double[places.length];
    private final int[] degrees = new int[3];

    /** @param direction the axis, or the normal of the mirror */
    Axes(Basis basis, Symmetry symmetry, double[] direction, double[] origin) {
        this.symmetry = symmetry;
        this.direction = direction.clone();
        this.origin = origin.clone();
        caseBasis = basis.velocities();
        workingBasis = symmetry == Symmetry.NONE ? caseBasis : caseBasis.with(symmetry);
        if (symmetry == Symmetry.AXIS || symmetry == Symmetry.MIRROR) {
            int target = symmetry == Symmetry.AXIS ? 0 : 2;
            double[] turned = direction.clone();
            gather(1, 2 - target, turned);
            gather(target, 1, turned);
        }
    }

    /** Those of the case itself. */
    public static Axes unchanged(Basis basis) {
        return new Axes(basis, Symmetry.NONE, new double[3], new double[3]);
    }

    /** From what {@link #listed} gave, at the start of an array. */
    public static Axes of(Basis basis, double[] listed) {
        return new Axes(
                basis,
                NUMBERED.get((int) listed[0]),
                Arrays.copyOfRange(listed, 1, 4),
                Arrays.copyOfRange(listed, 4, LISTED));
    }

    /** The number of the symmetry, the direction and the origin. */
    public double[] listed() {
        return new double[] {
            NUMBERED.indexOf(symmetry), direction[0], direction[1], direction[2], origin[0], origin[1], origin[2]
        };
    }

    /** Adds the reflection that takes a vector's part along the second axis onto the first. */
    private void gather(int first, int second, double[] vector) {
        if (vector[second] != 0) {
            double length = Math.copySign(StrictMath.hypot(vector[first], vector[second]), vector[first]);
            double cosine = vector[first] / length;
            double sine = vector[second] / length;
            reflections.add(new Reflection(
                    first, second, cosine, sine, List.of(PairRotation.blocks(caseBasis.order(), cosine, sine))));
            vector[first] = length;
            vector[second] = 0;
        }
    }

    public Symmetry symmetry() {
        return symmetry;
    }

    /** In the case's axes: the axis or the mirror's normal. */
    public double[] direction() {
        return direction.clone();
    }

    /** That of an atom. */
    public Basis workingBasis() {
        return workingBasis;
    }

    /** That of a species, with the layers that it has in any axes. */
    public Basis workingBasis(Distribution f) {
        return workingBasis.withLayers(f.basis().rotation(), f.basis().internalOrder());
    }

    /** A vector of the case in these axes. */
    double[] turn(double[] vector) {
        return reflect(reflections, vector.clone());
    }

    private static double[] reflect(List<Reflection> sequence, double[] vector) {
        for (Reflection one : sequence) {
            double v = vector[one.first];
            double w = vector[one.second];
            vector[one.first] = v * one.cosine + w * one.sine;
            vector[one.second] = v * one.sine - w * one.cosine;
        }
        return vector;
    }

    /** A drive of the case in these axes. */
    public Drive toWorking(Drive drive) {
        double[] field = turn(new double[] {drive.field(0), drive.field(1), drive.field(2)});
        double[][] columns = new double[3][];
        Arrays.setAll(
                columns, j -> turn(new double[] {drive.gradient(0, j), drive.gradient(1, j), drive.gradient(2, j)}));
        double[][] rows = new double[3][];
        Arrays.setAll(rows, i -> turn(new double[] {columns[0][i], columns[1][i], columns[2][i]}));
        return drive.withField(field[0], field[1], field[2]).withGradient(rows);
    }

    /** A frame's velocity here, with the part that breaks the symmetry left in. */
    double[] velocityOf(Frame frame) {
        return turn(new double[] {frame.vx() - origin[0], frame.vy() - origin[1], frame.vz() - origin[2]});
    }

    public Frame toWorking(Frame frame) {
        double[] velocity = velocityOf(frame);
        Arrays.setAll(velocity, axis -> symmetry.allowsFlowAlong(axis) ? velocity[axis] : 0);
        return new Frame(velocity[0], velocity[1], velocity[2], frame.temperature());
    }

    public Frame toCase(Frame frame) {
        double[] velocity = reflect(backwards, new double[] {frame.vx(), frame.vy(), frame.vz()});
        return new Frame(
                velocity[0] + origin[0], velocity[1] + origin[1], velocity[2] + origin[2], frame.temperature());
    }

    /** A species' coefficients here, with the part that breaks the symmetry left in. */
    double[] turned(Distribution f) {
        return reflectLayers(reflections, f.basis(), f.coefficients());
    }

    /** The short coefficients of a species. */
    public double[] toWorking(Distribution f) {
        if (symmetry == Symmetry.NONE) {
            return f.coefficients();
        }
        double[] coefficients = new double[workingBasis(f).size()];
        workingBasis(f).restrict(turned(f), 0, coefficients, 0);
        return coefficients;
    }

    /** The inverse. */
    public double[] toCase(Distribution f) {
        if (symmetry == Symmetry.NONE) {
            return f.coefficients();
        }
        double[] coefficients = new double[f.basis().full().size()];
        f.basis().expand(f.coefficients(), 0, coefficients, 0);
        return reflectLayers(backwards, f.basis().full(), coefficients);
    }

    /** Measures a system's errors in the case's own coefficients, so that its steps are those of the general path. */
    public ErrorNorm errorNorm(KineticSystem system) {
        if (symmetry == Symmetry.NONE) {
            return ErrorNorm.ofBlocks(system.edges());
        }
        SpeciesBlock[] blocks = system.blocks().toArray(SpeciesBlock[]::new);
        double[][] full = Arrays.stream(blocks)
                .map(block -> new double[block.basis().full().size()])
                .toArray(double[][]::new);
        // An exchange of axes changes no entry's size.
        List<Reflection> sequence = reflections.stream().allMatch(one -> one.cosine == 0) ? List.of() : backwards;
        return (error, state) -> {
            double largest = 0;
            for (int i = 0; i < blocks.length; i++) {
                double unit = largestInCase(sequence, blocks[i], state, full[i]);
                largest = unit == 0
                        ? largest
                        : Math.max(largest, largestInCase(sequence, blocks[i], error, full[i]) / unit);
            }
            return largest;
        };
    }

    private double largestInCase(List<Reflection> sequence, SpeciesBlock block, double[] values, double[] full) {
        block.basis().expand(values, block.offset(), full, 0);
        return Norms.largest(reflectLayers(sequence, block.basis(), full));
    }

    private double[] reflectLayers(List<Reflection> sequence, Basis basis, double[] c) {
        for (int layer = 0; layer <= basis.internalOrder(); layer++) {
            reflectLayer(sequence, basis.order() - 2 * layer, basis.layerStart(layer), c);
        }
        return c;
    }

    private void reflectLayer(List<Reflection> sequence, int order, int start, double[] c) {
        for (int index = 0; index < sequence.size(); index++) {
            Reflection one = sequence.get(index);
            for (int n = 0; n <= order; n++) {
                for (int rest = 0; n + rest <= order; rest++) {
                    degrees[3 - one.first - one.second] = rest;
                    for (int i = 0; i <= n; i++) {
                        degrees[one.first] = i;
                        degrees[one.second] = n - i;
                        places[i] = start + caseBasis.indexOf(degrees[0], degrees[1], degrees[2]);
                        line[i] = c[places[i]];
                    }
                    multiply(one.blocks.get(n), c);
                }
            }
        }
    }

    private void multiply(Matrix block, double[] c) {
        for (int a = 0; a < block.rows(); a++) {
            double sum = 0;
            for (int i = 0; i < block.rows(); i++) {
                sum += block.get(a, i) * line[i];
            }
            c[places[a]] = sum;
        }
    }
}
