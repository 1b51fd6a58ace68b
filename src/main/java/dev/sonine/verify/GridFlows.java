package dev.sonine.verify;

import dev.sonine.grid.GridOperator;
import dev.sonine.grid.Velocities;
import dev.sonine.polynomial.GaussRule;
import dev.sonine.polynomial.OrthonormalFamily;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;

/** Sets up shocks, plates and tubes for a {@link LineFlow}. Ends and starts are given by their moments. */
final class GridFlows {
    private static final int SHOCK_POINTS = 121;
    private static final int GAP_POINTS = 33;

    private GridFlows() {}

    /** Equal cells along the line, and round it a quarter of a square of the same spacing. */
    static Velocities quarter(double lowest, double highest, int along, double across, int half) {
        return Velocities.uniform(new double[] {lowest, 0, 0}, new double[] {highest, across, across}, new int[] {
                    along, half, half
                })
                .mirrored(1)
                .mirrored(2);
    }

    /** 32 × 16 × 16 nodes to six thermal speeds, which crowd towards the jump of f at a wall. */
    static Velocities crowded(double speed) {
        GaussRule rule = OrthonormalFamily.legendre().gaussRule(16);
        Velocities even = Velocities.uniform(
                new double[] {0, -6 * speed, 0}, new double[] {1, 6 * speed, 6 * speed}, new int[] {32, 16, 8});
        double[][] nodes = {even.nodes(0), even.nodes(1), even.nodes(2)};
        double[][] weights = {even.weights(0), even.weights(1), even.weights(2)};
        for (int i = 0; i < 16; i++) {
            double t = (rule.node(i) + 1) / 2;
            nodes[0][16 + i] = 6 * speed * t * t;
            nodes[0][15 - i] = -nodes[0][16 + i];
            weights[0][16 + i] = 6 * speed * t * rule.weight(i);
            weights[0][15 - i] = weights[0][16 + i];
        }
        return Velocities.of(nodes, weights).mirrored(2);
    }

    /** The steady flow between diffuse walls, on points that crowd towards them. */
    static LineFlow plates(GridOperator gas, double gap, double[] first, double[] second, int sweeps) {
        double[] positions = IntStream.range(0, GAP_POINTS)
                .mapToDouble(i -> gap * Math.pow(Math.sin(Math.PI / 2 * i / (GAP_POINTS - 1)), 2))
                .toArray();
        LineFlow flow = new LineFlow(gas, positions, x -> blend(first, second, x / gap));
        flow.sweep(sweeps, true);
        return flow;
    }

    /** A steady shock between two ends. */
    static LineFlow shock(GridOperator gas, double halfLength, double[] upstream, double[] downstream, int sweeps) {
        LineFlow flow = new LineFlow(
                gas,
                centres(halfLength, SHOCK_POINTS),
                x -> blend(upstream, downstream, (1 + Math.tanh(12 * x / halfLength)) / 2));
        flow.sweep(sweeps, false);
        return flow;
    }

    /** A quantity that is given at each point of a shock, over the distance from where its density is halfway. */
    static DoubleUnaryOperator profile(LineFlow shock, IntToDoubleFunction density, IntToDoubleFunction quantity) {
        double[] x = shock.positions();
        PolynomialSplineFunction densities = spline(x, density);
        double halfway = (density.applyAsDouble(0) + density.applyAsDouble(x.length - 1)) / 2;
        double centre = UnivariateSolverUtils.solve(
                at -> densities.value(at) - halfway, x[0], x[x.length - 1], 1e-9 * x[x.length - 1]);
        PolynomialSplineFunction values = spline(x, quantity);
        return at -> values.value(centre + at);
    }

    private static PolynomialSplineFunction spline(double[] x, IntToDoubleFunction values) {
        return new SplineInterpolator()
                .interpolate(x, IntStream.range(0, x.length).mapToDouble(values).toArray());
    }

    /** Two gases at rest, on either side of the middle of a tube. */
    static LineFlow tube(GridOperator gas, double halfLength, int cells, double[] left, double[] right) {
        return new LineFlow(gas, centres(halfLength, cells), x -> x < 0 ? left : right);
    }

    private static double[] centres(double halfLength, int cells) {
        return IntStream.range(0, cells)
                .mapToDouble(i -> halfLength * ((2.0 * i + 1) / cells - 1))
                .toArray();
    }

    private static double[] blend(double[] first, double[] second, double share) {
        double[] blend = new double[first.length];
        Arrays.setAll(blend, i -> first[i] + share * (second[i] - first[i]));
        return blend;
    }
}
