package dev.sonine.shock;

import dev.sonine.algorithm.Workers;
import dev.sonine.dense.Dense;
import dev.sonine.shock.CellResponse.Scattering;
import dev.sonine.simd.Allocator;
import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * Solves the block-tridiagonal Jacobian of {@link Equations} (docs/internals/solvers.md, "Shocks"). Cells meet only
 * through the waves that cross their faces, so each is condensed to how it scatters them. With f for the forward
 * amplitudes and b for the backward ones, as rows that multiply from the left:
 *
 * <pre>
 *    f_i ──→ ┌────────┐ ──→ f_(i+1) = f_i F_f + b_(i+1) F_b + sources
 *            │ cell i │
 *    b_i ←── └────────┘ ←── b_(i+1)         b_i = f_i B_f + b_(i+1) B_b + sources
 * </pre>
 *
 * <p>One sweep adds the cells up like the layers of a mirror. All cells before i answer b_i with {@code f_i = b_i R_i},
 * from {@code R_0 = 0}. The round trips sum to the echo {@code E_i = (1 - R_i B_f)⁻¹}, and then {@code R_(i+1) = F_b +
 * B_b E_i R_i F_f}. So only matrices of half a state's size are inverted in sequence.
 */
final class Factorisation {
    private static final double[] NONE = {};

    private final Equations equations;
    private final Workers<Equations> workers;
    private final int forward;
    private final int backward;
    private final CellResponse[] cells;
    private final Scattering[] ofForward;
    private final Scattering[] ofBackward;

    /** R by cell: the forward waves with which all cells before it answer a backward wave. */
    private final double[][][] reflections;

    /** E by cell: the sum of a backward wave's round trips between the cell and those before it. */
    private final double[][][] echoes;

    Factorisation(Equations equations, Allocator allocator, @Nullable ForkJoinPool pool) {
        this.equations = equations;
        workers = new Workers<>(() -> equations, pool);
        forward = equations.system.forward.count();
        backward = equations.system.backward.count();
        cells = new CellResponse[equations.mesh.cells()];
        Arrays.setAll(cells, cell -> new CellResponse(equations, cell, allocator));
        ofForward = new Scattering[cells.length];
        ofBackward = new Scattering[cells.length];
        reflections = new double[cells.length][][];
        echoes = new double[cells.length][][];
    }

    void update(double[][] states) {
        double[][] jacobians = equations.system.operator.jacobians(states);
        workers.forEach(cells.length, true, (cell, _) -> {
            cells[cell].factorise(jacobians);
            ofForward[cell] = cells[cell].scatter(equations.system.forward);
            ofBackward[cell] = cells[cell].scatter(equations.system.backward);
        });
        double[][] reflection = new double[backward][forward];
        for (int cell = 0; cell < cells.length; cell++) {
            reflections[cell] = reflection;
            double[][] loss = Dense.product(reflection, ofForward[cell].backward(), backward);
            for (int k = 0; k < backward; k++) {
                Dense.scale(-1, loss[k]);
                loss[k][k] += 1;
            }
            echoes[cell] = Dense.inverse(loss);
            double[][] passed = Dense.product(ofBackward[cell].backward(), echoes[cell], backward);
            double[][] returned = Dense.product(passed, reflection, forward);
            reflection = Dense.product(returned, ofForward[cell].forward(), forward);
            for (int k = 0; k < backward; k++) {
                Dense.addScaled(1, ofBackward[cell].forward()[k], reflection[k]);
            }
        }
    }

    /** Takes and gives a row for each node. */
    double[][] solve(double[][] sources) {
        int count = cells.length;
        double[][] forwards = new double[count + 1][forward];
        double[][] backwards = new double[count + 1][backward];
        workers.forEach(count, true, (cell, _) -> {
            double[][] alone = cells[cell].solve(sources, NONE, NONE);
            forwards[cell + 1] = cells[cell].leavingForward(alone);
            backwards[cell] = cells[cell].leavingBackward(alone);
        });
        for (int cell = 0; cell < count; cell++) {
            double[] first = Dense.addProduct(forwards[cell], ofForward[cell].backward(), backwards[cell]);
            backwards[cell] = new double[backward];
            addEchoes(cell, first, forwards[cell], backwards[cell]);
            Dense.addProduct(forwards[cell], ofForward[cell].forward(), forwards[cell + 1]);
        }
        // The sweep took nothing to enter each cell from downstream; now that is known, from the last cell back.
        for (int cell = count - 1; cell >= 0; cell--) {
            double[] first = Dense.addProduct(backwards[cell + 1], ofBackward[cell].backward(), new double[backward]);
            addEchoes(cell, first, forwards[cell], backwards[cell]);
        }
        double[][] states = new double[sources.length][];
        workers.forEach(count, true, (cell, _) -> {
            double[][] inCell = cells[cell].solve(sources, forwards[cell], backwards[cell + 1]);
            System.arraycopy(inCell, 0, states, cell * ShockMesh.NODES, ShockMesh.NODES);
        });
        return states;
    }

    /** Adds all that a backward wave at a cell's upstream face sets off there. */
    private void addEchoes(int cell, double[] first, double[] toForward, double[] toBackward) {
        double[] all = Dense.addProduct(first, echoes[cell], new double[backward]);
        Dense.addScaled(1, all, toBackward);
        Dense.addProduct(all, reflections[cell], toForward);
    }
}
