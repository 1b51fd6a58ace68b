package dev.sonine.verify;

import static dev.sonine.verify.ReferenceTable.numbers;
import static dev.sonine.verify.ReferenceTable.rows;
import static dev.sonine.verify.ReferenceTable.table;

import dev.sonine.gas.CollisionKernel;
import dev.sonine.grid.GridOperator;
import dev.sonine.grid.GridSpec;
import dev.sonine.grid.Velocities;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** The operator on a host's grid, for one gas at unit mass: exact solutions, published tables and other programs. */
record GridChecks(Scorecard card, @Nullable ForkJoinPool pool) {
    private static final CollisionKernel SPHERES = CollisionKernel.hardSpheres();

    /** Pekeris and Alterman's, at unit temperature. */
    static final double VISCOSITY = 1.016034 * 5 / 16 * Math.sqrt(Math.PI);

    /** So small that the flow is that of the linearised equation. */
    private static final double DRIVE = 1e-4;

    static void run(Scorecard card, @Nullable ForkJoinPool pool, boolean full) {
        GridChecks checks = new GridChecks(card, pool);
        checks.oneCell();
        checks.plates();
        checks.shock();
        checks.tube("tube-sod.csv", 6, GridFlows.quarter(-6, 6, 64, 6, 8), new double[] {1, 0, 0, 0, 1}, new double[] {
            0.125, 0, 0, 0, 0.8
        });
        checks.tube(
                "tube-hot.csv", 2, GridFlows.quarter(-15, 15, 64, 15, 12), new double[] {1, 0, 0, 0, 10}, new double[] {
                    1, 0, 0, 0, 1
                });
        if (full) {
            checks.harshTubes(1, 1e-2, 1e-4, 1e-6);
        }
    }

    private GridOperator operator(CollisionKernel kernel, Velocities grid, int order) {
        GridSpec spec = GridSpec.of(kernel, grid, order);
        return pool == null ? GridOperator.of(spec) : GridOperator.of(spec, pool);
    }

    static double[] sample(Velocities grid, ToDoubleFunction<double[]> function) {
        double[][] nodes = {grid.nodes(0), grid.nodes(1), grid.nodes(2)};
        int rows = grid.size(1);
        int length = grid.size(2);
        return IntStream.range(0, grid.size())
                .mapToObj(i ->
                        new double[] {nodes[0][i / length / rows], nodes[1][i / length % rows], nodes[2][i % length]})
                .mapToDouble(function)
                .toArray();
    }

    void oneCell() {
        card.section("One cell of 32³ nodes on a host's grid", "exact");
        Velocities wide = Velocities.uniform(-11.04, 11.04, 32);
        try (GridOperator gas = operator(CollisionKernel.maxwell(), wide, 16)) {
            double[] q = new double[gas.size()];
            gas.collide(sample(wide, v -> bkw(v, 6.5)), q);
            double[] exact = sample(wide, v -> (bkw(v, 6.5001) - bkw(v, 6.4999)) / 2e-4);
            card.atMost("BKW's rates, error at N = 16", MathArrays.distanceInf(q, exact), 3e-5);
        }
        Velocities grid = Velocities.uniform(-8, 8, 32);
        try (GridOperator gas = operator(SPHERES, grid, 8)) {
            double[] f = sample(grid, v -> gaussian(v, 1) * (1 + DRIVE * v[0] * v[1]));
            double step = 1e6;
            gas.implicitStep(step, f);
            double[] fluxes = new double[9];
            gas.fluxes(f, fluxes);
            card.near("viscosity of a stiff step, N = 8", VISCOSITY, fluxes[3] * step / DRIVE, 1e-3);
        }
    }

    private static double gaussian(double[] v, double variance) {
        return Math.exp(-MathArrays.linearCombination(v, v) / (2 * variance)) / Math.pow(2 * Math.PI * variance, 1.5);
    }

    static double bkw(double[] v, double time) {
        double core = -Math.expm1(-time / 6);
        return gaussian(v, core) * (5 * core - 3 + (1 - core) / core * MathArrays.linearCombination(v, v)) / (2 * core);
    }

    void plates() {
        card.section("Between plates on a host's grid, N = 8", "Sone et al.");
        try (GridOperator gas = operator(SPHERES, GridFlows.crowded(1), 8)) {
            for (double[] row : table("couette-sone.csv", 0.1, 1, 10)) {
                double[] middle = between(gas, row[0] * 2 / Math.sqrt(Math.PI), DRIVE, 0);
                card.near("stress, k = " + row[0], row[1], -middle[3] * Math.sqrt(2) / DRIVE, 4e-3);
            }
            for (double[] row : table("fourier-sone.csv", 0.1128, 1.128, 11.28)) {
                double[] middle = between(gas, row[0], 0, DRIVE);
                card.near("heat flux, Kn = " + row[0], row[1], -middle[6] / (Math.sqrt(2) * DRIVE), 4e-3);
            }
        }
    }

    /** The fluxes in the middle of the gap. */
    private static double[] between(GridOperator gas, double knudsen, double speed, double warming) {
        double[][] fluxes = GridFlows.plates(
                        gas,
                        1 / (Math.sqrt(2) * knudsen),
                        new double[] {1 + warming, 0, -speed, 0, 1 - warming},
                        new double[] {1 - warming, 0, speed, 0, 1 + warming},
                        10 + (int) (20 / knudsen))
                .fluxes();
        return fluxes[fluxes.length / 2];
    }

    void shock() {
        card.section(
                "Mach 3 on a host's grid, N = 12: the largest distance from a separate program, over the jump", "");
        double speed = Math.sqrt(15);
        double[] downstream = {3, speed / 3, 0, 0, 11.0 / 3};
        try (GridOperator gas = operator(SPHERES, GridFlows.quarter(-9, 12, 21, 10, 10), 12)) {
            LineFlow flow = GridFlows.shock(gas, 9, new double[] {1, speed, 0, 0, 1}, downstream, 100);
            double[][] moments = flow.moments();
            double[][] fluxes = flow.fluxes();
            IntToDoubleFunction density = i -> (moments[i][0] - 1) / 2;
            List<String> names = List.of("density", "T11", "T22");
            for (int column = 0; column < names.size(); column++) {
                int axis = column - 1;
                DoubleUnaryOperator ours = GridFlows.profile(
                        flow,
                        density,
                        axis < 0 ? density : i -> (fluxes[i][axis] / moments[i][0] - 1) / (downstream[4] - 1));
                card.atMost(
                        names.get(column), ReferenceTable.distance("shock-hard-spheres-3.csv", column + 1, ours), 7e-3);
            }
        }
    }

    /** Errors are relative, and that of the velocity is over the thermal speed. */
    void tube(String table, double time, Velocities grid, double[] left, double[] right) {
        card.section("The shock tube " + table + " on a host's grid, N = 12: the largest distance from DSMC", "");
        List<String[]> slabs = rows(table);
        int each = 3;
        try (GridOperator gas = operator(SPHERES, grid, 12)) {
            LineFlow flow = GridFlows.tube(gas, 20, each * slabs.size(), left, right);
            double step = time / flow.stepsFor(time);
            flow.march(time, f -> gas.advance(step, f));
            double[] worst = new double[4];
            double[] slab = new double[gas.size()];
            double[] moments = new double[5];
            double[] fluxes = new double[9];
            for (int i = 0; i < slabs.size(); i++) {
                int first = i * each * slab.length;
                Arrays.setAll(
                        slab,
                        node -> IntStream.range(0, each)
                                        .mapToDouble(cell -> flow.values()[first + cell * slab.length + node])
                                        .sum()
                                / each);
                gas.moments(slab, moments);
                gas.fluxes(slab, fluxes);
                double[] row = numbers(slabs.get(i), 1);
                double[] errors = {
                    moments[0] / row[0] - 1,
                    (moments[1] - row[1]) / Math.sqrt(row[2]),
                    fluxes[0] / moments[0] / row[2] - 1,
                    fluxes[1] / moments[0] / row[3] - 1
                };
                Arrays.setAll(worst, column -> Math.max(worst[column], Math.abs(errors[column])));
            }
            List<String> names = List.of("density", "V1", "T11", "T22");
            IntStream.range(0, worst.length).forEach(column -> card.atMost(names.get(column), worst[column], 0.01));
        }
    }

    /** Both limits have a closed form for the density in the middle: free flight, and Euler's equations. */
    void harshTubes(double... knudsens) {
        card.section("Harsh tubes on a host's grid, N = 8, both steps: the density in the middle", "limit");
        for (double knudsen : knudsens) {
            harshTube("T ratio 100", knudsen, GridFlows.quarter(-48, 48, 64, 45, 24), 100, 1);
            harshTube("into a vacuum", knudsen, GridFlows.quarter(-6, 6, 32, 5, 10), 1, 0);
        }
    }

    private void harshTube(String name, double knudsen, Velocities grid, double hot, double densityAhead) {
        double time = 0.2 / Math.sqrt(hot);
        double free = (1 + densityAhead) / 2;
        double dense = eulersDensity(hot, densityAhead);
        try (GridOperator gas = operator(SPHERES, grid, 8)) {
            for (boolean isImplicit : new boolean[] {false, true}) {
                LineFlow flow = GridFlows.tube(
                        gas, 0.5, 64, new double[] {1, 0, 0, 0, hot}, new double[] {densityAhead, 0, 0, 0, 1});
                double[] before = totals(flow);
                double step = time / flow.stepsFor(time) / (Math.sqrt(2) * knudsen);
                int[] unsolved = {0};
                flow.march(time, f -> unsolved[0] += isImplicit ? gas.implicitStep(step, f) : gas.advance(step, f));
                double[] after = totals(flow);
                double[][] moments = flow.moments();
                double density = (moments[31][0] + moments[32][0]) / 2;
                boolean conserves = Math.abs(after[0] / before[0] - 1) + Math.abs(after[1] / before[1] - 1) < 1e-12;
                boolean isBetween = density > 0.95 * (knudsen >= 1 ? free : dense)
                        && density < 1.05 * (knudsen < 1e-3 ? dense : free);
                card.check(
                        name + ", Kn = " + knudsen + (isImplicit ? ", implicit" : ""),
                        knudsen >= 1 ? free : dense,
                        density,
                        (knudsen >= 1 || knudsen < 1e-3 ? "within 5 %" : "between the limits") + ", and conserved",
                        isBetween && conserves && unsolved[0] == 0);
            }
        }
    }

    /** The middle lies in the fan if that reaches the speed of sound, and else behind it. Ahead, T = 1. */
    private static double eulersDensity(double hot, double densityAhead) {
        double sound = Math.sqrt(5 * hot / 3);
        // In terms of the speed of sound behind the fan, over that at rest.
        UnivariateFunction mismatch = ratio -> {
            double pressure = hot * Math.pow(ratio, 5);
            return 3 * sound * (1 - ratio)
                    - (pressure - densityAhead) * Math.sqrt(0.75 / (densityAhead * (pressure + densityAhead / 4)));
        };
        double ratio = densityAhead == 0 ? 0.75 : Math.max(0.75, UnivariateSolverUtils.solve(mismatch, 0.5, 1));
        return Math.pow(ratio, 3);
    }

    /** The mass, and twice the energy. */
    private static double[] totals(LineFlow flow) {
        double[][] moments = flow.moments();
        double[][] fluxes = flow.fluxes();
        double[] totals = new double[2];
        for (int i = 0; i < moments.length; i++) {
            totals[0] += moments[i][0];
            totals[1] += moments[i][0] * moments[i][1] * moments[i][1] + fluxes[i][0] + fluxes[i][1] + fluxes[i][2];
        }
        return totals;
    }
}
