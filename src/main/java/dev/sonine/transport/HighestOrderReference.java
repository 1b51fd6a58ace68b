package dev.sonine.transport;

import dev.sonine.distribution.Basis;
import dev.sonine.gas.Mixture;
import dev.sonine.system.OrderSearch;
import dev.sonine.system.OrderSearch.Trial;
import dev.sonine.system.Orders;
import dev.sonine.transport.Coefficients.Figure;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Measures any order against the highest. Nearby orders will not do: on a sharp minimum of the cross-section the
 * coefficients rest for several orders before they move on. The change from half the highest order stands for what lies
 * beyond it.
 */
final class HighestOrderReference {
    record Estimate(double error, List<String> warnings) {}

    private record Miss(String name, double error) {}

    private static final Miss UNKNOWN = new Miss("", Double.POSITIVE_INFINITY);

    /** Molecules scatter by smooth power laws, and their blocks cost far more. */
    private static final int HIGHEST_FOR_MOLECULES = 32;

    private final int highestOrder;
    private final FluxBlocks blocks;

    /** Both are empty if their blocks are singular. */
    private final List<Figure> highest;

    private final List<Figure> half;

    /** @param order the highest that will be judged */
    HighestOrderReference(RestingGas gas, int order) {
        highestOrder = gas.mixture.hasMolecules() ? Math.max(order, HIGHEST_FOR_MOLECULES) : Basis.MAX_ORDER;
        int internalOrder = Math.min(gas.mixture.internalOrder() + 2, Mixture.MAX_INTERNAL_ORDER);
        blocks = new FluxBlocks(gas, highestOrder, internalOrder);
        highest = figuresAt(highestOrder, internalOrder);
        half = figuresAt(highestOrder / 2, internalOrder - 1);
    }

    private List<Figure> figuresAt(int order, int internalOrder) {
        try {
            Coefficients values = new Coefficients(blocks, order, internalOrder);
            return values.isSingular() ? List.of() : values.figures();
        } catch (IllegalArgumentException neverCollide) {
            return List.of();
        }
    }

    /** Every order is a leading block of the highest, and so is free to try. */
    Coefficients lowestWithin(double tolerance) {
        return new OrderSearch(tolerance, Orders.FIRST_TRIED, highestOrder, highestOrder, _ -> {})
                .run(order -> {
                    Coefficients values = new Coefficients(blocks, order);
                    double error = worst(values).error;
                    return new Trial<>(values, error, Double.POSITIVE_INFINITY, Double.isInfinite(error));
                })
                .result();
    }

    private Miss worst(Coefficients values) {
        if (highest.isEmpty() || half.isEmpty() || values.isSingular()) {
            return UNKNOWN;
        }
        List<Figure> own = values.figures();
        Miss worst = new Miss("", 0);
        for (int i = 0; i < own.size(); i++) {
            Figure top = highest.get(i);
            double error = (Math.abs(own.get(i).value() - top.value())
                            + Math.abs(half.get(i).value() - top.value()))
                    / top.scale();
            if (!Double.isFinite(error)) {
                return UNKNOWN;
            }
            worst = error > worst.error ? new Miss(top.name(), error) : worst;
        }
        return worst;
    }

    Estimate judge(Coefficients values) {
        Miss miss = worst(values);
        return new Estimate(miss.error, miss.error <= Orders.DOUBTFUL ? List.of() : List.of(warning(values, miss)));
    }

    private String warning(Coefficients values, Miss miss) {
        if (Double.isInfinite(miss.error)) {
            return "the error is unknown and may be large, since molecules of some energies all but never collide;"
                    + " check where the cross-section vanishes";
        }
        Coefficients advised = lowestWithin(Orders.DOUBTFUL);
        double left = worst(advised).error;
        String advice;
        if (left > Orders.DOUBTFUL && errorOfLayers() > left / 2) {
            advice = "raise the internal order (basis.internal_order)";
        } else if (advised.order > values.order) {
            advice = "raise the order to " + advised.order + " (basis.order)"
                    + (left <= Orders.DOUBTFUL
                            ? ""
                            : String.format(Locale.ROOT, ", though even that leaves %.2g", left));
        } else {
            advice = values.order == highestOrder && highestOrder < Basis.MAX_ORDER
                    ? "raise the order to " + Basis.MAX_ORDER + " (basis.order)"
                    : "no higher order does better";
        }
        return String.format(
                Locale.ROOT,
                "the error estimate is %.2g: the %s may be off by that share; %s",
                miss.error,
                miss.name,
                advice);
    }

    /** What the gas's own number of layers costs at the highest order. */
    private double errorOfLayers() {
        List<Figure> own = figuresAt(highestOrder, blocks.gas.mixture.internalOrder());
        return IntStream.range(0, own.size())
                .mapToDouble(i -> Math.abs(own.get(i).value() - highest.get(i).value())
                        / highest.get(i).scale())
                .max()
                .orElse(0);
    }
}
