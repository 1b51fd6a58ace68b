package example;

import dev.sonine.Sonine;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.grid.GridOperator;
import dev.sonine.grid.Velocities;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/**
 * The steady flow of hard spheres in a square whose lid slides, by discrete velocities. The side, the mean density, the
 * walls' temperature, the molecular mass and Boltzmann's constant are all 1. The walls scatter diffusely.
 */
public final class Cavity {
    /** Writes the rates of collisions and the loss frequency, for every node of every cell. */
    interface Collisions {
        void collide(double[] f, double[] q, double[] nu);
    }

    private static final double LID_SPEED = 2;
    private static final int ORDER = 8;
    private static final double TOLERANCE = 1e-4;
    private static final int MAX_ITERATIONS = 5000;

    private final GridOperator gas;
    private final Mesh mesh;
    private final int cells;
    private final int size;

    /** The nodes with one sign of each velocity lie in runs of this length, with gaps as long between them. */
    private final int run;

    /** The cells by rows, from the bottom left. Each is a value for every node. */
    private final double[] f;

    private final double[] q;
    private final double[] nu;

    /** The values on the faces between two rows. */
    private final double[][] yFaces;

    /** For each node: its weight, and its velocity along x and y. */
    private final double[] weights;

    private final double[][] velocity;

    /** By axis, and then the low and the high end. */
    private final Wall[][] walls;

    private Cavity(GridOperator gas, Mesh mesh) {
        this.gas = gas;
        this.mesh = mesh;
        cells = mesh.cells();
        size = gas.size();
        f = new double[Math.multiplyExact(cells * cells, size)];
        q = new double[f.length];
        nu = new double[f.length];
        Velocities grid = gas.spec().velocities(0);
        run = grid.size(1) / 2 * grid.size(2);
        yFaces = new double[cells][size];
        weights = new double[size];
        velocity = new double[2][size];
        double[][] v = {grid.nodes(0), grid.nodes(1)};
        double[][] w = {grid.weights(0), grid.weights(1), grid.weights(2)};
        for (int i = 0, node = 0; i < grid.size(0); i++) {
            for (int j = 0; j < grid.size(1); j++) {
                for (int k = 0; k < grid.size(2); k++, node++) {
                    weights[node] = w[0][i] * w[1][j] * 2 * w[2][k];
                    velocity[0][node] = v[0][i];
                    velocity[1][node] = v[1][j];
                }
            }
        }
        double[] rest = maxwellian(0);
        for (int cell = 0; cell < cells * cells; cell++) {
            System.arraycopy(rest, 0, f, cell * size, size);
        }
        walls = new Wall[][] {
            {new Wall(0, 1, rest), new Wall(0, -1, rest)},
            {new Wall(1, 1, rest), new Wall(1, -1, maxwellian(LID_SPEED))}
        };
    }

    public static void main(String[] args) throws IOException {
        if (args.length != 5) {
            throw new IllegalArgumentException("usage: Cavity sonine|shakhov KNUDSEN CELLS NODES PICTURE.svg");
        }
        String model = args[0];
        double knudsen = Double.parseDouble(args[1]);
        if (!(knudsen > 0 && Double.isFinite(knudsen))) {
            throw new IllegalArgumentException("KNUDSEN must be positive and finite, not " + args[1]);
        }
        Mesh mesh = new Mesh(Integer.parseInt(args[2]));
        Velocities grid = grid(Integer.parseInt(args[3]));

        // Hard spheres whose mean free path is the Knudsen number.
        double crossSection = 1 / (Math.sqrt(2) * knudsen);
        CollisionKernel kernel = CollisionKernel.powerLaw(crossSection / (4 * Math.PI), 1, 0, 0);
        Sonine sonine = Sonine.of(Mixture.of(kernel)).order(ORDER);
        try (GridOperator gas = sonine.grid(grid)) {
            Collisions collisions = switch (model) {
                case "sonine" -> gas::collide;
                case "shakhov" -> new Shakhov(grid, sonine.transport(1));
                default -> throw new IllegalArgumentException("the model is sonine or shakhov, not " + model);
            };
            Cavity cavity = new Cavity(gas, mesh);
            cavity.solve(collisions);
            Flow flow = new Flow(gas, mesh, cavity.f);
            Picture.write(flow, model + ", Kn = " + args[1], Path.of(args[4]));
            if (!Reference.agrees(flow, knudsen, 0.02) && model.equals("sonine")) {
                throw new IllegalStateException("the flow misses SPARTA's by more than 2 %; use more cells or nodes");
            }
        }
    }

    /** Nodes up to 6. Along x and y they crowd towards 0, where f jumps at a wall. Along z, f is even. */
    private static Velocities grid(int count) {
        if (count <= 0 || count % 2 != 0) {
            throw new IllegalArgumentException("NODES must be positive and even, not " + count);
        }
        double[] nodes = new double[count];
        double[] widths = new double[count];
        for (int i = 0; i < count; i++) {
            double s = (2 * i + 1.0 - count) / count;
            nodes[i] = s + 5 * s * s * s;
            widths[i] = (1 + 15 * s * s) * 2 / count;
        }
        double[] zNodes = new double[8];
        double[] zWidths = new double[zNodes.length];
        Arrays.setAll(zNodes, k -> (k + 0.5) * 0.75);
        Arrays.fill(zWidths, 0.75);
        return Velocities.of(new double[][] {nodes, nodes, zNodes}, new double[][] {widths, widths, zWidths})
                .mirrored(2);
    }

    private double[] maxwellian(double speed) {
        double[] values = new double[size];
        gas.maxwellian(new double[] {1, speed, 0, 0, 1}, values);
        return values;
    }

    /** Source iteration: solves {@code v·∇g + ν g = Q(f) + ν f} for the next f, until the moments stand still. */
    private void solve(Collisions collisions) {
        long start = System.nanoTime();
        long colliding = 0;
        double[] moments = new double[cells * cells * gas.momentsSize()];
        for (int iteration = 1; iteration <= MAX_ITERATIONS; iteration++) {
            long before = System.nanoTime();
            collisions.collide(f, q, nu);
            colliding += System.nanoTime() - before;
            sweep(0, 1);
            sweep(1, 1);
            sweep(1, 0);
            sweep(0, 0);
            if (iteration % 5 == 0 && isSteady(moments)) {
                System.out.printf(
                        Locale.ROOT,
                        "steady after %d iterations and %.1f s, of which collisions took %.1f s%n",
                        iteration,
                        (System.nanoTime() - start) / 1e9,
                        colliding / 1e9);
                return;
            }
        }
        throw new IllegalStateException("no steady state after " + MAX_ITERATIONS + " iterations");
    }

    /** Updates the moments, and restores the mass, which the steady equation leaves open. */
    private boolean isSteady(double[] moments) {
        double[] old = moments.clone();
        gas.moments(f, moments);
        double density = 0;
        for (int cell = 0; cell < cells * cells; cell++) {
            density += moments[cell * gas.momentsSize()] * mesh.width(cell % cells) * mesh.width(cell / cells);
        }
        double change = 0;
        for (int i = 0; i < moments.length; i++) {
            change = Math.max(change, Math.abs(moments[i] - old[i]));
        }
        double factor = 1 / density;
        for (int i = 0; i < f.length; i++) {
            f[i] *= factor;
        }
        for (Wall[] pair : walls) {
            pair[0].scale(factor);
            pair[1].scale(factor);
        }
        return change < TOLERANCE;
    }

    /** Carries the quarter of the nodes that leave a corner across the square. An end is 0 if low and 1 if high. */
    private void sweep(int xEnd, int yEnd) {
        int first = (1 - xEnd) * size / 2 + (1 - yEnd) * run;
        double[] xFace = new double[size];
        for (int x = 0; x < cells; x++) {
            walls[1][yEnd].emit(x, yFaces[x], first);
        }
        for (int row = 0; row < cells; row++) {
            int y = yEnd == 0 ? row : cells - 1 - row;
            walls[0][xEnd].emit(y, xFace, first);
            for (int column = 0; column < cells; column++) {
                int x = xEnd == 0 ? column : cells - 1 - column;
                cross(x, y, xFace, yFaces[x], first);
            }
            walls[0][1 - xEnd].absorb(y, yEnd, xFace, first);
        }
        for (int x = 0; x < cells; x++) {
            walls[1][1 - yEnd].absorb(x, xEnd, yFaces[x], first);
        }
    }

    /**
     * Turns the values that enter a cell into those that leave it. The cell's value is the mean of those on opposite
     * faces. That is the diamond scheme, which conserves and is of second order.
     */
    private void cross(int x, int y, double[] xFace, double[] yFace, int first) {
        int cell = (y * cells + x) * size;
        double xScale = 2 / mesh.width(x);
        double yScale = 2 / mesh.width(y);
        for (int from = first; from < first + size / 2; from += 2 * run) {
            for (int node = from; node < from + run; node++) {
                int i = cell + node;
                double xRate = xScale * Math.abs(velocity[0][node]);
                double yRate = yScale * Math.abs(velocity[1][node]);
                double gain = q[i] + nu[i] * f[i];
                double value = (gain + xRate * xFace[node] + yRate * yFace[node]) / (nu[i] + xRate + yRate);
                f[i] = value;
                xFace[node] = 2 * value - xFace[node];
                yFace[node] = 2 * value - yFace[node];
            }
        }
    }

    /** Sends back as much gas as arrives, in the shape of its own Maxwellian. */
    private final class Wall {
        private final double[] maxwellian;
        private final double[] fluxWeights = new double[size];

        /** The flux that arrives at each cell of the wall, from either end, over the flux of the Maxwellian. */
        private final double[][] arriving = new double[2][cells];

        Wall(int axis, int inward, double[] maxwellian) {
            this.maxwellian = maxwellian;
            double flux = 0;
            for (int node = 0; node < size; node++) {
                flux += weights[node] * Math.max(0, inward * velocity[axis][node]) * maxwellian[node];
            }
            for (int node = 0; node < size; node++) {
                fluxWeights[node] = weights[node] * Math.abs(velocity[axis][node]) / flux;
            }
            Arrays.fill(arriving[0], 0.5);
            Arrays.fill(arriving[1], 0.5);
        }

        void emit(int place, double[] face, int first) {
            double density = arriving[0][place] + arriving[1][place];
            for (int from = first; from < first + size / 2; from += 2 * run) {
                for (int node = from; node < from + run; node++) {
                    face[node] = density * maxwellian[node];
                }
            }
        }

        void absorb(int place, int end, double[] face, int first) {
            double flux = 0;
            for (int from = first; from < first + size / 2; from += 2 * run) {
                for (int node = from; node < from + run; node++) {
                    flux += fluxWeights[node] * face[node];
                }
            }
            arriving[end][place] = flux;
        }

        void scale(double factor) {
            for (double[] fluxes : arriving) {
                Arrays.setAll(fluxes, place -> factor * fluxes[place]);
            }
        }
    }
}
