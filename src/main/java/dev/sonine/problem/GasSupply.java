package dev.sonine.problem;

import dev.sonine.gas.Mixture;
import java.util.List;

/** A gas whose kernels from potentials and cross-sections wait for a problem's range of temperatures. */
public interface GasSupply {
    /** Unless it is stated, the range reaches this factor beyond the temperatures that a problem needs. */
    double MARGIN = 2;

    /** With all margins, kernels serve no wider range. */
    double WIDEST = 1e7;

    /** The species, with kernels that need not be their true ones. */
    Mixture masses();

    /** Whether the kernels depend on the range. */
    boolean needsRange();

    /** The gas with kernels that serve at least these temperatures, in its own units. */
    Mixture over(double lowest, double highest);

    /** Why results at these temperatures may be off. */
    List<String> warnings(double lowest, double highest);

    /** The nearest temperature within the limits that were stated. */
    default double clamp(double temperature) {
        return temperature;
    }

    /** The gas for temperatures that are only estimated: with room to spare, as far as the stated limits allow. */
    default Mixture overEstimate(double lowest, double highest) {
        return over(clamp(lowest / 2), clamp(Math.min(4 * highest, WIDEST * lowest)));
    }
}
