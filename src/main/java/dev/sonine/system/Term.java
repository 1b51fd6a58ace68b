package dev.sonine.system;

/** One part of {@code dc/dt}. It allocates nothing, and may throw {@link ArithmeticException} on overflow. */
@FunctionalInterface
public interface Term {
    void addRates(double time, double[] state, double[] rates);

    /** Adds the change of the rates along a direction. A constant has none. */
    default void addDerivative(double time, double[] state, double[] direction, double[] change) {}

    /** Adds its rates for the Maxwellians that the blocks are read around, if those disagree and it has such rates. */
    default void addRatesOfMaxwellians(KineticSystem system, double[] densities, double[] rates) {}

    /** A bound on the fastest decay that it causes near equilibrium. */
    default double rateBound() {
        return 0;
    }
}
