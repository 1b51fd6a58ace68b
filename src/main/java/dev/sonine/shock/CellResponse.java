package dev.sonine.shock;

import static dev.sonine.polynomial.CubicMesh.NODES;

import dev.sonine.algorithm.axial.BlockInverse;
import dev.sonine.dense.Dense;
import dev.sonine.polynomial.Wave;
import dev.sonine.simd.Allocator;
import java.util.Arrays;
import java.util.List;

/**
 * One cell's linearised equations, solved for any sources and incoming waves. Cells are independent, which is where the
 * threads work.
 */
final class CellResponse {
    /** By incoming wave, the amplitudes that leave by the cell's two faces. */
    @SuppressWarnings("ArrayRecordComponent")
    record Scattering(double[][] forward, double[][] backward) {}

    private final Equations equations;
    private final MomentSystem system;
    private final int cell;

    /** Of the transposed matrix, so that a right-hand side multiplies it from the left. */
    private final BlockInverse inverse;

    CellResponse(Equations equations, int cell, Allocator allocator) {
        this.equations = equations;
        this.cell = cell;
        system = equations.system;
        inverse = new BlockInverse(allocator, NODES * system.size);
    }

    void factorise(double[][] jacobians) {
        int size = system.size;
        int[] edges = system.gas.edges();
        double[] row = new double[size];
        for (int q = 0; q < NODES; q++) {
            int node = cell * NODES + q;
            for (int i = 0; i < size; i++) {
                int member = Arrays.binarySearch(edges, i);
                for (int p = 0; p < NODES; p++) {
                    Arrays.fill(row, 0);
                    Dense.addScaled(Element.FORWARD[p][q], system.forward.flux()[i], row);
                    Dense.addScaled(Element.BACKWARD[p][q], system.backward.flux()[i], row);
                    if (p == q) {
                        addColumn(-equations.mesh.weight(node), jacobians[node], i, row);
                    }
                    if (cell == equations.centre && member >= 0) {
                        double share = system.setting.fraction(member) / (system.setting.jump.compression() - 1);
                        Dense.addScaled(equations.restoring(p) * Element.LEFT[q] * share, system.rise, row);
                    }
                    inverse.set(q * size + i, p * size, row);
                }
            }
        }
        inverse.invert();
    }

    private static void addColumn(double factor, double[] matrix, int column, double[] to) {
        for (int row = 0; row < to.length; row++) {
            to[row] += factor * matrix[row * to.length + column];
        }
    }

    /** What becomes of each wave of a family that enters the cell. */
    Scattering scatter(MomentSystem.Family family) {
        double[][] sources = new double[family.count()][];
        Arrays.setAll(sources, k -> {
            double[][] source = new double[NODES][system.size];
            addInflow(family.waves().get(k), 1, source);
            return join(source);
        });
        double[][] responses = inverse.leftProducts(sources);
        Scattering scattering = new Scattering(new double[sources.length][], new double[sources.length][]);
        for (int k = 0; k < sources.length; k++) {
            double[][] states = split(responses[k]);
            scattering.forward[k] = leavingForward(states);
            scattering.backward[k] = leavingBackward(states);
        }
        return scattering;
    }

    private static void addInflow(Wave wave, double amplitude, double[][] source) {
        double[] face = wave.speed() >= 0 ? Element.LEFT : Element.RIGHT;
        for (int p = 0; p < NODES; p++) {
            Dense.addScaled(amplitude * Math.abs(wave.speed()) * face[p], wave.shape(), source[p]);
        }
    }

    double[] leavingForward(double[][] states) {
        return system.forward.amplitudesOf(Element.combine(Element.RIGHT, states, 0));
    }

    double[] leavingBackward(double[][] states) {
        return system.backward.amplitudesOf(Element.combine(Element.LEFT, states, 0));
    }

    /** The cell's states, from the sources at all nodes and the amplitudes that enter; empty ones stand for zeros. */
    double[][] solve(double[][] sources, double[] forward, double[] backward) {
        double[][] source = new double[NODES][];
        Arrays.setAll(source, p -> sources[cell * NODES + p].clone());
        addInflows(system.forward.waves(), forward, source);
        addInflows(system.backward.waves(), backward, source);
        return split(inverse.leftProducts(new double[][] {join(source)})[0]);
    }

    private static void addInflows(List<Wave> waves, double[] amplitudes, double[][] source) {
        for (int k = 0; k < amplitudes.length; k++) {
            addInflow(waves.get(k), amplitudes[k], source);
        }
    }

    private double[] join(double[][] byNode) {
        double[] joined = new double[NODES * system.size];
        for (int p = 0; p < NODES; p++) {
            System.arraycopy(byNode[p], 0, joined, p * system.size, system.size);
        }
        return joined;
    }

    private double[][] split(double[] joined) {
        double[][] byNode = new double[NODES][];
        Arrays.setAll(byNode, p -> Arrays.copyOfRange(joined, p * system.size, (p + 1) * system.size));
        return byNode;
    }
}
