package dev.sonine.channel;

import dev.sonine.channel.sweep.GapMesh;
import dev.sonine.channel.sweep.Iterate;
import dev.sonine.channel.sweep.Tridiagonal;
import dev.sonine.dense.Dense;
import dev.sonine.system.SpeciesBlock;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * Estimates the error e that a sweep has left. A sweep carries news one mean free path, so alone it would take
 * {@code 1/Kn²} of them. But e obeys the linearised equation {@code v₁ ∂e/∂x - J e = r}, where r is the change that the
 * sweep made to its own source, and its slow part lies in the {@link LowModes}. On those, and with the sweep's mesh and
 * upwind fluxes, the equation is block tridiagonal. This sets only the speed of the iteration, never its result.
 */
final class SweepAcceleration {
    /** Of the difference that gives J. */
    private static final double STEP = 1e-6;

    /**
     * The mass in a closed channel is free. An absorption this far below the slowest diffusion holds it. At Kn = 0.01
     * and 1, any value from 1e-4 to 1 takes the same sweeps.
     */
    private static final double ABSORPTION = 0.01;

    private final ChannelSetup setting;
    private final GapMesh mesh;
    private final List<LowModes> parts;

    /** Where each block's unknowns start, and the last one's end. */
    private final int[] edges;

    /** By moment: the flux that its equation is measured in. */
    private final double[] units;

    /** By cell: J, from the moments to their rates. */
    private final RealMatrix[] jacobians;

    private final Tridiagonal equations = new Tridiagonal();

    SweepAcceleration(ChannelSetup setting, List<Sweep> sweeps, CellCollisions collisions, double knudsen) {
        this.setting = setting;
        mesh = setting.mesh;
        parts = sweeps.stream().map(sweep -> new LowModes(setting, sweep)).toList();
        edges = new int[parts.size() + 1];
        for (int b = 0; b < parts.size(); b++) {
            edges[b + 1] = edges[b] + parts.get(b).count;
        }
        units = new double[edges[parts.size()]];
        for (int b = 0; b < parts.size(); b++) {
            SpeciesBlock block = parts.get(b).block;
            Arrays.fill(
                    units,
                    edges[b],
                    edges[b + 1],
                    setting.amount(block) * block.frame().thermalSpeed());
        }
        RealMatrix[] ofCollisions = collisionRates(collisions);
        jacobians = new RealMatrix[mesh.cells()];
        RealMatrix[][] fluxes = new RealMatrix[mesh.cells()][];
        for (int cell = 0; cell < mesh.cells(); cell++) {
            int at = cell;
            fluxes[cell] = new RealMatrix[] {joined(part -> part.flux(at, 0)), joined(part -> part.flux(at, 1))};
        }
        for (int cell = 0; cell < mesh.cells(); cell++) {
            int at = cell;
            RealMatrix rates = ofCollisions[cell].add(joined(part -> part.force(at, setting.spec.acceleration())));
            jacobians[cell] = rates.multiply(new LUDecomposition(joined(part -> part.moments(at)), 0)
                    .getSolver()
                    .getInverse());
            for (int b = 0; b < parts.size(); b++) {
                rates.addToEntry(edges[b], edges[b], -ABSORPTION * Math.min(1, knudsen) / setting.spec.gap());
            }
            addEquations(cell, rates, fluxes);
        }
    }

    /** The blocks' matrices along a diagonal, with each row in its unit. */
    private RealMatrix joined(Function<LowModes, RealMatrix> own) {
        RealMatrix whole = new Array2DRowRealMatrix(units.length, units.length);
        for (int b = 0; b < parts.size(); b++) {
            whole.setSubMatrix(
                    own.apply(parts.get(b)).scalarMultiply(1 / units[edges[b]]).getData(), edges[b], edges[b]);
        }
        return whole;
    }

    /**
     * By cell: the rates of each shape, beside the cell's Maxwellians. All go in one call, since the operator would
     * take a few states one by one.
     */
    private RealMatrix[] collisionRates(CellCollisions collisions) {
        double[][] rates = collisions.rates(
                setting, IntStream.range(0, parts.size()).mapToObj(this::probes).toArray(double[][]::new));
        int count = units.length;
        RealMatrix[] matrices = new RealMatrix[mesh.cells()];
        for (int cell = 0; cell < matrices.length; cell++) {
            double[][] matrix = new double[count][count];
            for (int b = 0; b < parts.size(); b++) {
                int size = parts.get(b).block.size();
                for (int row = edges[b]; row < edges[b + 1]; row++) {
                    int at = cell * (count + 1) * size + parts.get(b).modes[row - edges[b]];
                    for (int shape = 0; shape < count; shape++) {
                        matrix[row][shape] =
                                (rates[b][at + shape * size] - rates[b][at + count * size]) / (STEP * units[row]);
                    }
                }
            }
            matrices[cell] = new Array2DRowRealMatrix(matrix, false);
        }
        return matrices;
    }

    /**
     * A block's part of the states of each cell: the Maxwellians with a little of each shape in turn, and then alone.
     */
    private double[] probes(int b) {
        LowModes part = parts.get(b);
        int size = part.block.size();
        int species = part.block.species();
        int each = units.length + 1;
        double[] states = new double[mesh.cells() * each * size];
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double crowding = setting.gas.get(cell).densities()[species]
                    / (setting.spec.density() * setting.spec.fractions().get(species));
            for (int state = 0; state < each; state++) {
                Dense.addScaled(crowding, part.shapes[cell], 0, states, (cell * each + state) * size, size);
            }
            Dense.addScaled(STEP, part.shapes[cell], 0, states, (cell * each + edges[b]) * size, part.count * size);
        }
        return states;
    }

    /** Row m is the weak form against {@code P_m}; column k is the mode {@code P_k}, which is ±1 at the faces. */
    private void addEquations(int cell, RealMatrix rates, RealMatrix[][] fluxes) {
        int last = mesh.cells() - 1;
        RealMatrix backward = fluxes[cell][0];
        RealMatrix forward = fluxes[cell][1];
        RealMatrix atStart = cell == 0 ? backward.add(reflection(0).multiply(backward)) : backward;
        RealMatrix atEnd = cell == last ? forward.add(reflection(1).multiply(forward)) : forward;
        RealMatrix own = spread(atEnd, (_, _) -> 1)
                .add(spread(atStart, (m, k) -> -sign(m + k)))
                .add(spread(forward.add(backward), (m, k) -> k < m && (m + k) % 2 == 1 ? -2 : 0))
                .add(spread(rates, (m, k) -> m == k ? -mesh.width(cell) / (2 * m + 1) : 0));
        equations.add(
                spread(fluxes[Math.max(0, cell - 1)][1], (m, _) -> -sign(m)),
                own,
                spread(fluxes[Math.min(last, cell + 1)][0], (_, k) -> sign(k)));
    }

    /** It maps fluxes to fluxes, and so has no unit. */
    private RealMatrix reflection(int wall) {
        return joined(part -> part.reflection(wall).scalarMultiply(units[edges[parts.indexOf(part)]]));
    }

    private static int sign(int degree) {
        return degree % 2 == 0 ? 1 : -1;
    }

    @FunctionalInterface
    private interface Pattern {
        double at(int row, int column);
    }

    /** The Kronecker product of a pattern over the Legendre modes and a matrix. */
    private RealMatrix spread(RealMatrix matrix, Pattern pattern) {
        int count = units.length;
        double[][] entries = matrix.getData();
        double[][] whole = new double[GapMesh.NODES * count][GapMesh.NODES * count];
        for (int row = 0; row < whole.length; row++) {
            for (int k = 0; k < GapMesh.NODES; k++) {
                Dense.addScaled(pattern.at(row / count, k), entries[row % count], 0, whole[row], k * count, count);
            }
        }
        return new Array2DRowRealMatrix(whole, false);
    }

    /** Adds the estimate to the coefficients that a sweep gave. */
    void addTo(Iterate swept, Iterate before) {
        int count = units.length;
        Iterate change = swept.minus(before);
        double[][] sides = new double[mesh.cells()][GapMesh.NODES * count];
        for (int row = 0; row < mesh.nodes(); row++) {
            int cell = row / GapMesh.NODES;
            int mode = row % GapMesh.NODES;
            Dense.addScaled(
                    mesh.width(cell) / (2 * mode + 1), source(change, row), 0, sides[cell], mode * count, count);
        }
        double[][] sizes = equations.solve(sides);
        for (int row = 0; row < mesh.nodes(); row++) {
            int cell = row / GapMesh.NODES;
            for (int b = 0; b < parts.size(); b++) {
                int size = parts.get(b).block.size();
                for (int shape = 0; shape < parts.get(b).count; shape++) {
                    double factor = sizes[cell][row % GapMesh.NODES * count + edges[b] + shape];
                    Dense.addScaled(factor, parts.get(b).shapes[cell], shape * size, swept.c()[b], row * size, size);
                }
            }
        }
    }

    /** The moments of r in one row: {@code (ν + J) Δc + Δd}. */
    private double[] source(Iterate change, int row) {
        double[] moments = new double[units.length];
        double[] damped = new double[units.length];
        for (int b = 0; b < parts.size(); b++) {
            LowModes part = parts.get(b);
            int size = part.block.size();
            for (int moment = 0; moment < part.count; moment++) {
                int at = edges[b] + moment;
                double loss = Dense.dot(
                        part.dampingRows[row / GapMesh.NODES], moment * size, change.c()[b], row * size, size);
                moments[at] = change.c()[b][row * size + part.modes[moment]] / units[at];
                damped[at] = (loss + change.d()[b][row * size + part.modes[moment]]) / units[at];
            }
        }
        Dense.addScaled(1, jacobians[row / GapMesh.NODES].operate(moments), damped);
        return damped;
    }
}
