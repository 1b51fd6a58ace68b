package dev.sonine.grid;

import dev.sonine.polynomial.HermiteConstants;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How far a cell's collisions may be off, for each {@link Resolution}; of a mixture, the worst species'. The order's
 * part is the error of the rates over the loss. The grid's parts are errors of the conductivity, which suffers first:
 * it rests on the sixth moment, and on the eighth where the spacing distorts the sixth.
 */
final class ErrorEstimate {
    /** Of a Gaussian of unit variance. */
    private static final double SIXTH_MOMENT = 15;

    private static final double EIGHTH_MOMENT = 105;

    /** Times {@code (1 − T/T_f)³}: what a frame that the spacing heats does to hard spheres, at orders 8 to 16. */
    private static final double HOT_FRAME = 0.01;

    private final GridPlan plan;
    private final Marginals marginals;

    /** By species and coefficient: 0 in the two highest degrees, 1 in the two below, and so on. */
    private final int[][] shells;

    private final double[] squares;

    ErrorEstimate(GridPlan plan, Marginals marginals) {
        this.plan = plan;
        this.marginals = marginals;
        shells = Arrays.stream(plan.species)
                .map(Species::basis)
                .map(basis -> IntStream.range(0, basis.size())
                        .map(i -> (plan.order - basis.degree(i)) / 2)
                        .toArray())
                .toArray(int[][]::new);
        squares = new double[plan.order / 2 + 3];
    }

    /** Sets the grid's parts, for the cell whose marginals were read last. */
    void ofGrid(Cell cell, boolean hasMaxwellian, double coarseness, double frameForGrid) {
        // The square of the wave number that the sums mistake for zero. Below 8 the formula would fall again.
        double wave = Math.max(8, 4 * Math.PI * Math.PI * cell.temperature / coarseness);
        double heated = Math.max(0, 1 - cell.temperature / frameForGrid);
        double spacing = wave * wave * wave * wave * AxisFunctions.gaussian(-wave / 2) / EIGHTH_MOMENT
                + HOT_FRAME * heated * heated * heated;
        double extent = 0;
        for (Species species : plan.species) {
            double lost = 0;
            for (int d = 0; d < 3 && cell.holds(species); d++) {
                lost += beyond(cell, species, d, species.axis(d).size() - 1);
                lost += species.axis(d).mirrored() ? 0 : beyond(cell, species, d, 0);
            }
            extent = Math.max(extent, lost / 3);
        }
        cell.ofSpacing = hasMaxwellian || spacing < extent ? spacing : 1;
        cell.ofExtent = hasMaxwellian || spacing >= extent ? Math.min(1, extent) : 1;
    }

    /** The share of an axis's sixth moment past an edge, if the gas or its Maxwellian goes on there like a Gaussian. */
    private double beyond(Cell cell, Species species, int d, int edge) {
        Axis axis = species.axis(d);
        int a = species.number();
        double speed = Math.sqrt(cell.temperature / species.mass());
        double ofGas = marginals.absolute[a][d][edge] / marginals.sums[a][0] / axis.weights()[edge];
        double height = speed * Math.max(ofGas, axis.step() * cell.gaussians[a][d][edge]);
        double reach = Math.max(2, Math.abs(axis.nodes()[edge] - cell.velocity[d]) / speed);
        return height * reach * reach * reach * reach * reach / SIXTH_MOMENT;
    }

    /** Sets the order's part, for a cell whose gain is that of the rates: what is missing is about its last shell. */
    void ofOrder(Cell cell) {
        double worst = 0;
        for (Species species : plan.species) {
            int a = species.number();
            SpeedTable frequency = cell.removal[a];
            double loss = cell.fractions[a] * frequency.value(3 * cell.temperature / species.mass() * frequency.scale);
            if (loss > 0) {
                Arrays.fill(squares, 0);
                for (int i = 0; i < shells[a].length; i++) {
                    double share = cell.gain[species.stateOffset() + i] / (loss * HermiteConstants.UNIT_MAXWELLIAN);
                    squares[shells[a][i]] += share * share;
                }
                // The last shell may be small by a change of sign, so it counts as no less than the two before it
                // foretell.
                double foretold = squares[1] < squares[2] ? squares[1] * squares[1] / squares[2] : 0;
                worst = Math.max(worst, Math.sqrt(Math.max(squares[0], foretold)));
            }
        }
        cell.ofOrder = worst;
    }
}
