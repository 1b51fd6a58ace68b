package dev.sonine.shock;

import dev.sonine.algorithm.axial.AxialBasis;
import dev.sonine.algorithm.axial.Dense;

/**
 * The converged states of one order on one mesh, in the solver's units. Each cell's cubic is bent by Radau polynomials
 * to meet the upwind states at its faces, which makes the profile continuous and one degree more accurate.
 */
final class Solution {
    final Setting setting;
    final AxialBasis basis;
    final Mesh mesh;
    final double drift;
    final double residual;

    private final double[][] states;

    /** By cell: the upwind state at a face, less the cell's own. */
    private final double[][] leftGaps;

    private final double[][] rightGaps;

    /** Where the continuous density is half way. */
    private final double origin;

    Solution(Equations equations, double[][] states, double drift, double residual) {
        MomentSystem system = equations.system;
        setting = system.setting;
        basis = system.basis;
        mesh = equations.mesh;
        this.states = states;
        this.drift = drift;
        this.residual = residual;
        leftGaps = new double[mesh.cells()][];
        rightGaps = new double[mesh.cells()][];
        for (int face = 0; face <= mesh.cells(); face++) {
            double[] step = equations.after(states, face).clone();
            Dense.addScaled(-1, equations.before(states, face), step);
            if (face > 0) {
                rightGaps[face - 1] = system.backward.partOf(step);
            }
            if (face < mesh.cells()) {
                leftGaps[face] = system.forward.partOf(step);
                Dense.scale(-1, leftGaps[face]);
            }
        }
        double reach = mesh.halfWidth(equations.centre);
        double low = -reach;
        double high = reach;
        while (high - low > 1e-14 * reach) {
            double middle = (low + high) / 2;
            if (setting.densityOffset(onMesh(middle)) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        origin = low;
    }

    /** Beyond the domain the state stays as it is at the end. */
    double[] at(double x) {
        return onMesh(x + origin);
    }

    private double[] onMesh(double x) {
        int cell = mesh.cellAt(x);
        double local = Math.clamp((x - mesh.face(cell)) / mesh.halfWidth(cell) - 1, -1, 1);
        double[] state = Element.combine(Element.lagrange(local), states, cell);
        Dense.addScaled(Element.radau(-local), leftGaps[cell], state);
        Dense.addScaled(Element.radau(local), rightGaps[cell], state);
        return state;
    }

    /** How far a cell's cubic misses its faces, as a share of the jump. The bent profile's error is smaller. */
    double meshError(int cell) {
        return Math.max(
                distance(Element.combine(Element.LEFT, states, cell), onMesh(mesh.face(cell))),
                distance(Element.combine(Element.RIGHT, states, cell), onMesh(mesh.face(cell + 1))));
    }

    /** How much the outer third of the domain still changes, before the first face or the last. */
    double tail(int face) {
        return distance(onMesh(mesh.face(face)), onMesh(mesh.face(face) * 2 / 3));
    }

    private double distance(double[] one, double[] other) {
        return setting.distance(basis, one, basis, other);
    }

    /** Places that divide every cell evenly. */
    double[] samples(int perCell) {
        double[] places = new double[mesh.cells() * perCell + 1];
        for (int i = 0; i < places.length - 1; i++) {
            places[i] = mesh.place(i / perCell, 2.0 * (i % perCell) / perCell - 1);
        }
        places[places.length - 1] = mesh.face(mesh.cells());
        return places;
    }

    /** The largest difference from another solution, as a share of the jump. */
    double distanceTo(Solution other) {
        double largest = 0;
        for (double x : samples(2 * Element.NODES)) {
            largest = Math.max(largest, setting.distance(basis, at(x), other.basis, other.at(x)));
        }
        return largest;
    }
}
