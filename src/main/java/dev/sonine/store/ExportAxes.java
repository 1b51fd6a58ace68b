package dev.sonine.store;

import dev.sonine.casefile.Case;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Moments;
import dev.sonine.distribution.Start;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.Json;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Where a run's files lie in the space of velocities: in its common frame while that holds the gas, and then about the
 * gas.
 *
 * @param common as the frame of the first species
 * @param follows whether the gas has frames of its own, without which it cannot leave the common one
 */
public record ExportAxes(Case run, Frame common, boolean follows) {
    /** A grid of the usual extent then misses less than 1e-5 of a gas. Both are in standard deviations. */
    private static final double GRID_REACH = 6;

    private static final double GAS_REACH = 4.5;

    /** A gas of this share of the frame's variance is 2/3 of the usual spacing wide, and its sum off by 1e-3. */
    private static final double NARROWEST = 1.0 / 36;

    private static double[] byAxis(IntToDoubleFunction value) {
        return IntStream.range(0, 3).mapToDouble(value).toArray();
    }

    double[][] grid(int species, Distribution f) {
        Frame first = run.mixture().frame(species, common);
        Moments gas = f.moments();
        if (!follows || gas.density() == 0 || IntStream.range(0, 3).allMatch(axis -> holds(first, gas, axis))) {
            return run.export().axes(first);
        }
        double widest = Arrays.stream(byAxis(gas::temperature)).max().orElseThrow();
        // A frame that follows a far tail would leave the bulk between two points.
        double variance = Math.clamp(f.frame().temperature(), widest, 4 * widest);
        return run.export().axes(new Frame(gas.velocity(0), gas.velocity(1), gas.velocity(2), variance));
    }

    private static boolean holds(Frame grid, Moments gas, int axis) {
        double reach =
                Math.abs(gas.velocity(axis) - grid.velocity(axis)) + GAS_REACH * Math.sqrt(gas.temperature(axis));
        return gas.temperature(axis) > NARROWEST * grid.temperature()
                && reach < GRID_REACH * Math.sqrt(grid.temperature());
    }

    /** The frame of a file of coefficients. An expansion converges only below twice its frame's temperature. */
    public Frame frameOf(List<Distribution> species) {
        if (!follows) {
            return common;
        }
        Mixture mixture = run.mixture();
        int order = species.getFirst().basis().order();
        List<Start> gases = species.stream().map(f -> bulkOf(f.moments())).toList();
        double hottest = 0;
        for (int a : run.start().present()) {
            double tail = gases.get(a).tailTemperature(order, byAxis(common::velocity));
            hottest = Math.max(hottest, tail / mixture.frame(a, common).temperature());
        }
        if (hottest > NARROWEST && hottest < 2) {
            return common;
        }
        return species.size() == 1 ? species.getFirst().frame() : mixture.commonFrame(order, gases);
    }

    private static Start bulkOf(Moments gas) {
        return gas.density() == 0
                ? Start.empty()
                : Start.maxwellian(gas.density(), byAxis(gas::velocity), byAxis(gas::temperature));
    }

    public Map<String, Object> describeFrame(int species, Frame own) {
        double temperature = run.mixture().temperature(species, own.temperature());
        return Json.object("velocity", byAxis(own::velocity), "temperature", temperature);
    }

    public Map<String, Object> describeGrid(int species, Distribution f) {
        double[][] axes = grid(species, f);
        int points = run.export().points();
        return Json.object(
                "points", points, "lower", byAxis(i -> axes[i][0]), "upper", byAxis(i -> axes[i][points - 1]));
    }
}
