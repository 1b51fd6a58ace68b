package dev.sonine.system;

/** One part of {@code dc/dt}. It allocates nothing, and may throw {@link ArithmeticException} on overflow. */
@FunctionalInterface
public interface Term {
    void addRates(double time, double[] state, double[] rates);

    /** Adds the change of the rates along a direction. A constant has none. */
    default void addDerivative(double time, double[] state, double[] direction, double[] change) {}

    /** A bound on the fastest decay that it causes near equilibrium. */
    default double rateBound() {
        return 0;
    }
}
