package dev.sonine.shock;

import dev.sonine.gas.Mixture;
import dev.sonine.system.Mixtures;
import dev.sonine.system.OrderSearch.Trial;
import dev.sonine.transport.Transport;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * The solution of one order, and the parts of its error as shares of the jump.
 *
 * @param changes by member, what the order below shows
 * @param probe what the transport coefficients at the two ends show
 * @param meshErrors by member
 * @param layerError what one more layer of the molecules shows
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Rung(Solution solution, double[] changes, double probe, double[] meshErrors, double layerError) {
    /** Above this Mach number the orders converge so slowly that more error is left than the last change. */
    private static final double STRONG = 4;

    static Rung of(Solution solution, Solution lower, double layerError) {
        ShockSetup setting = solution.setting;
        double remainder = setting.spec.mach() > STRONG ? 2 : 1;
        return new Rung(
                solution,
                MathArrays.scale(remainder, solution.distancesTo(lower)),
                probe(setting, solution.basis.order()),
                IntStream.range(0, setting.members.length)
                        .mapToDouble(solution::meshError)
                        .toArray(),
                layerError);
    }

    /** Nearby orders can all miss a sharp feature of a cross-section. A power law has none. */
    private static double probe(ShockSetup setting, int order) {
        Mixture all = setting.spec.mixture();
        if (Arrays.stream(setting.members)
                .allMatch(a -> Arrays.stream(setting.members)
                        .allMatch(b -> all.kernel(a, b).isPowerLaw()))) {
            return 0;
        }
        Mixture gas = Mixtures.part(all, setting.members);
        double[] fractions = Arrays.stream(setting.members)
                .mapToDouble(setting.spec.fractions()::get)
                .toArray();
        return DoubleStream.of(1, setting.jump.heating())
                .map(heating -> Transport.of(gas, order, heating * setting.spec.temperature(), fractions)
                        .errorEstimate())
                .reduce(0, Math::max);
    }

    int order() {
        return solution.basis.order();
    }

    double change() {
        return Arrays.stream(changes).max().orElseThrow();
    }

    double orderError() {
        return Math.max(change(), probe);
    }

    double meshError() {
        return Arrays.stream(meshErrors).max().orElseThrow();
    }

    /** What one member's own profile shows. */
    double errorOf(int member) {
        return changes[member] + meshErrors[member] + layerError;
    }

    /** The same for the worst member that is no trace. */
    double bulkError() {
        return IntStream.range(0, changes.length)
                .filter(member -> !solution.setting.isTrace(member))
                .mapToDouble(this::errorOf)
                .max()
                .orElseThrow();
    }

    /** Where a trace is lost, the rest of the gas tells which order is better. */
    Trial<Rung> asTrial(double tolerance) {
        boolean orderIsNoLimit = meshError() + layerError > Math.max(tolerance, orderError());
        return errorEstimate() > Math.max(tolerance, Verdict.USELESS)
                ? new Trial<>(this, bulkError(), 1, orderIsNoLimit)
                : new Trial<>(this, errorEstimate(), Double.POSITIVE_INFINITY, orderIsNoLimit);
    }

    double errorEstimate() {
        return orderError() + meshError() + layerError;
    }
}
