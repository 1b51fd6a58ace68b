package dev.sonine.shock;

import dev.sonine.system.Orders;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Refuses a profile that cannot be right, and words the doubts about one that may. A trace is judged apart. */
final class Verdict {
    /** An error estimate above this share of the jump is refused. */
    static final double USELESS = 0.25;

    /** A temperature below this share of the upstream one is flagged. */
    private static final double TOO_COLD = 0.98;

    private static final String NOT_POSITIVE = "a density or a temperature is not positive";

    private final Rung top;
    private final ShockSetup setting;
    private final String advice;

    /** By member, the lowest temperature over the upstream one; zero where its density is not positive. */
    private final double[] coldest;

    /** @param positions in the mixture's units */
    Verdict(Rung top, double[] positions) {
        this.top = top;
        Solution solution = top.solution();
        setting = solution.setting;
        advice = top.layerError() > top.orderError() ? "raise the internal order" : Ladder.advice(setting, top.order());
        coldest = new double[setting.members.length];
        Arrays.fill(coldest, Double.POSITIVE_INFINITY);
        for (double x : positions) {
            double[] state = solution.at(x / setting.meanFreePath);
            Arrays.setAll(coldest, a -> Math.min(coldest[a], coldness(solution.flow(state, counted -> counted == a))));
        }
    }

    private double coldness(FlowState gas) {
        return gas.density() > 0
                ? Math.min(gas.temperatureAlong(), gas.temperatureAcross()) / setting.spec.temperature()
                : 0;
    }

    private IntStream members(boolean traces) {
        return IntStream.range(0, coldest.length).filter(member -> setting.isTrace(member) == traces);
    }

    /** @throws ShockException if the bulk of the gas is not resolved at all */
    List<String> warnings(ShockMethod method) {
        double error = top.bulkError();
        double cold =
                members(false).mapToDouble(member -> coldest[member]).min().orElseThrow();
        if (!(cold > 0 && error <= USELESS)) {
            throw new ShockException(Ladder.subject(setting) + " is not resolved at order " + top.order() + ": "
                    + (cold > 0 ? estimate(error) : NOT_POSITIVE) + "; " + advice);
        }
        List<String> found = new ArrayList<>();
        members(true).forEach(member -> aboutTrace(member, error, found));
        double whole = top.errorEstimate();
        if (top.probe() > top.change() && whole > Orders.DOUBTFUL) {
            found.add(estimate(whole) + "; " + advice
                    + "; the order does not resolve a cross-section, and the transport coefficients show which");
        } else if (error > Orders.DOUBTFUL || (found.isEmpty() && whole > Orders.DOUBTFUL)) {
            found.add(estimate(found.isEmpty() ? whole : error) + (found.isEmpty() ? "" : " without the traces") + "; "
                    + advice);
        }
        if (cold < TOO_COLD) {
            found.add(dip(cold) + ", so the cold side is not resolved; " + advice);
        }
        method.tolerance.stream()
                .filter(tolerance -> whole > tolerance)
                .forEach(tolerance -> found.add(Orders.shortfall(tolerance, top.order(), whole)));
        return List.copyOf(found);
    }

    private void aboutTrace(int member, double errorOfRest, List<String> found) {
        double cold = coldest[member];
        if (!(cold >= TOO_COLD && top.errorOf(member) <= Orders.DOUBTFUL)) {
            found.add(String.format(
                    Locale.ROOT,
                    "the trace of %s is not resolved: %s%s, against %.2g for the bulk of the gas; %s",
                    setting.label(member),
                    cold >= TOO_COLD ? "" : (cold > 0 ? dip(cold) : NOT_POSITIVE) + ", and ",
                    estimate(top.errorOf(member)),
                    errorOfRest,
                    advice));
        }
    }

    private static String estimate(double error) {
        return String.format(Locale.ROOT, "the error estimate is %.2g of the jump", error);
    }

    private static String dip(double cold) {
        return String.format(Locale.ROOT, "a temperature dips to %.3g of the upstream one", cold);
    }
}
