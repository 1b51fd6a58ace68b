package dev.sonine.verify;

import dev.sonine.grid.GridOperator;
import dev.sonine.grid.GridSpec;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;

/**
 * A small host of the grid's operator: a flow along axis 0 by discrete velocities, either in time or steady. The nodes
 * of that axis must be mirror images of each other wherever a mirror closes the line.
 */
final class LineFlow {
    private final GridOperator gas;
    private final double[] positions;
    private final int size;
    private final double[] f;

    /** For each value of a cell: its velocity along the line, and the value with the opposite one. */
    private final double[] speeds;

    private final int[] images;

    /** Starts with the Maxwellian of the moments at each position. */
    LineFlow(GridOperator gas, double[] positions, DoubleFunction<double[]> moments) {
        this.gas = gas;
        this.positions = positions.clone();
        size = gas.size();
        f = new double[positions.length * size];
        gas.maxwellian(
                Arrays.stream(positions)
                        .mapToObj(moments)
                        .flatMapToDouble(Arrays::stream)
                        .toArray(),
                f);
        speeds = new double[size];
        images = new int[size];
        GridSpec spec = gas.spec();
        for (int a = 0; a < spec.mixture().size(); a++) {
            double[] nodes = spec.velocities(a).nodes(0);
            int slab = spec.velocities(a).size() / nodes.length;
            for (int i = 0; i < spec.arrays(a) * nodes.length * slab; i++) {
                int node = i / slab % nodes.length;
                speeds[spec.offset(a) + i] = nodes[node];
                images[spec.offset(a) + i] = spec.offset(a) + i + (nodes.length - 1 - 2 * node) * slab;
            }
        }
    }

    double[] positions() {
        return positions.clone();
    }

    /** The values themselves, not a copy. */
    double[] values() {
        return f;
    }

    double[][] moments() {
        double[] all = new double[positions.length * gas.momentsSize()];
        gas.moments(f, all);
        return byPosition(all);
    }

    double[][] fluxes() {
        double[] all = new double[positions.length * 9];
        gas.fluxes(f, all);
        return byPosition(all);
    }

    private double[][] byPosition(double[] all) {
        int each = all.length / positions.length;
        double[][] rows = new double[positions.length][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(all, i * each, (i + 1) * each));
        return rows;
    }

    /** The steps that {@link #march} needs for a time. The positions are the centres of equal cells. */
    int stepsFor(double time) {
        return (int) Math.ceil(time * Arrays.stream(speeds).max().orElseThrow() / (positions[1] - positions[0]));
    }

    /** Advances between two mirrors by Strang's splitting, with the given collisions for each step. */
    void march(double time, Consumer<double[]> collisions) {
        int steps = stepsFor(time);
        double courant = time / steps / (positions[1] - positions[0]);
        for (int step = 0; step <= steps; step++) {
            stream(step == 0 || step == steps ? courant / 2 : courant);
            if (step < steps) {
                collisions.accept(f);
            }
        }
    }

    /** Upwind, of second order with van Leer's limiter. */
    private void stream(double courant) {
        double[] old = f.clone();
        for (int face = 0; face <= positions.length; face++) {
            for (int i = 0; i < size; i++) {
                double moved = speeds[i] * courant;
                int from = moved > 0 ? face - 1 : face;
                double own = at(old, from, i);
                double left = own - at(old, from - 1, i);
                double right = at(old, from + 1, i) - own;
                double slope = left * right > 0 ? left * right / (left + right) : 0;
                double flux = moved * own + Math.abs(moved) * (1 - Math.abs(moved)) * slope;
                if (face > 0) {
                    f[(face - 1) * size + i] -= flux;
                }
                if (face < positions.length) {
                    f[face * size + i] += flux;
                }
            }
        }
    }

    private double at(double[] values, int cell, int i) {
        int inside = cell < 0 ? -1 - cell : cell >= positions.length ? 2 * positions.length - 1 - cell : cell;
        return values[inside * size + (inside == cell ? i : images[i])];
    }

    /**
     * Iterates towards a steady flow. The first and the last position keep emitting what they held at the start.
     *
     * @param walls whether they are walls, which scale each species so that none crosses them
     */
    void sweep(int times, boolean walls) {
        double[] q = new double[f.length];
        double[] nu = new double[f.length];
        for (int time = 0; time < times; time++) {
            gas.collide(f, q, nu);
            Arrays.setAll(q, i -> q[i] + nu[i] * f[i]);
            for (int direction = 1; direction >= -1; direction -= 2) {
                int first = direction > 0 ? 0 : positions.length - 1;
                if (walls) {
                    balance(first, direction);
                }
                for (int from = first, to = from + direction;
                        to >= 0 && to < positions.length;
                        from = to, to += direction) {
                    cross(from, to, q, nu);
                }
            }
        }
    }

    /** The trapezoidal rule, which leans downwind where it would turn negative. */
    private void cross(int from, int to, double[] gain, double[] nu) {
        for (int i = 0, a = from * size, b = to * size; i < size; i++, a++, b++) {
            double time = (positions[to] - positions[from]) / speeds[i];
            if (time > 0) {
                double early = Math.min(time / 2, 1 / nu[a]);
                double late = time - early;
                f[b] = (f[a] + early * (gain[a] - nu[a] * f[a]) + late * gain[b]) / (1 + late * nu[b]);
            }
        }
    }

    private void balance(int cell, int direction) {
        GridSpec spec = gas.spec();
        double[][] crossing = new double[2][size];
        for (int i = 0; i < size; i++) {
            crossing[speeds[i] * direction > 0 ? 0 : 1][i] = Math.abs(speeds[i]) * f[cell * size + i];
        }
        double[][] flux = new double[2][gas.momentsSize()];
        gas.moments(crossing[0], flux[0]);
        gas.moments(crossing[1], flux[1]);
        for (int a = 0; a < spec.mixture().size(); a++) {
            for (int i = spec.offset(a),
                            end = i + spec.arrays(a) * spec.velocities(a).size();
                    i < end;
                    i++) {
                f[cell * size + i] *= speeds[i] * direction > 0 ? flux[1][a] / flux[0][a] : 1;
            }
        }
    }
}
