package dev.sonine.shock;

import java.util.OptionalDouble;

/** What the solver may choose for itself. Immutable. */
public final class ShockMethod {
    private static final ShockMethod FIXED = new ShockMethod(OptionalDouble.empty());

    final OptionalDouble tolerance;

    private ShockMethod(OptionalDouble tolerance) {
        this.tolerance = tolerance;
    }

    /** The spec's order. */
    public static ShockMethod fixed() {
        return FIXED;
    }

    /**
     * The lowest of the orders 8, 12, … whose error estimate is within a tolerance, on a mesh that is fine enough for
     * it. The spec's order is the highest that is tried. If none will do, the best is kept, with a warning.
     */
    public ShockMethod within(double newTolerance) {
        if (!(newTolerance > 0) || !Double.isFinite(newTolerance)) {
            throw new IllegalArgumentException("the tolerance must be finite and positive, not " + newTolerance);
        }
        return new ShockMethod(OptionalDouble.of(newTolerance));
    }
}
