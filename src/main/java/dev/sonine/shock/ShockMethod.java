package dev.sonine.shock;

import dev.sonine.dense.Require;
import dev.sonine.relaxation.Frames;
import java.util.Objects;
import java.util.OptionalDouble;

/** What the solver may choose for itself. Immutable. */
public final class ShockMethod {
    private static final ShockMethod FIXED = new ShockMethod(OptionalDouble.empty(), Frames.COMMON);

    final OptionalDouble tolerance;
    final Frames frames;

    private ShockMethod(OptionalDouble tolerance, Frames frames) {
        this.frames = frames;
        this.tolerance = tolerance;
    }

    /** The spec's order, and one frame for all species. */
    public static ShockMethod fixed() {
        return FIXED;
    }

    /**
     * The lowest of the orders 8, 12, … whose error estimate is within a tolerance, on a mesh that is fine enough for
     * it. The spec's order is the highest that is tried. If none will do, the best is kept, with a warning.
     */
    public ShockMethod within(double newTolerance) {
        Require.positive("the tolerance", newTolerance);
        return new ShockMethod(OptionalDouble.of(newTolerance), frames);
    }

    /**
     * With {@code AUTO} or {@code OWN}, a heavy species that needs a hotter frame has it alone, and the others keep
     * theirs. Where none does, that is the common frame. All frames share their velocity, and stay as they are.
     */
    public ShockMethod in(Frames newFrames) {
        return new ShockMethod(tolerance, Objects.requireNonNull(newFrames, "frames"));
    }
}
