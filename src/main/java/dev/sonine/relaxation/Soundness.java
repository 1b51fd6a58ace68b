package dev.sonine.relaxation;

import dev.sonine.distribution.Basis;
import dev.sonine.ode.Norms;
import org.jspecify.annotations.Nullable;

/**
 * Tells, without allocating, when a state has stopped describing a gas. An under-resolved expansion gives impossible
 * moments well before it overflows, and may even recover from them, with wrong results.
 */
final class Soundness {
    /** A sound run's coefficients hardly grow at all. */
    private static final double MAX_GROWTH = 100;

    /** Any distribution has {@code ⟨|ξ|⁴⟩ >= ⟨|ξ|²⟩²}; cold beams are close to that, so allow for some error. */
    private static final double MIN_KURTOSIS = 0.5;

    private final Basis basis;
    private final int offset;
    private final double normLimit;
    private final boolean watchesTemperatures;
    private final boolean watchesKurtosis;

    /** Watches the species at an offset. A rule that the start breaks already is not applied. */
    Soundness(Basis basis, double[] start, int offset) {
        this.offset = offset;
        this.basis = basis;
        normLimit = MAX_GROWTH * Norms.euclidean(start, offset, basis.size());
        watchesTemperatures = hasPositiveTemperatures(start);
        watchesKurtosis = basis.order() >= 4 && hasPossibleKurtosis(start);
    }

    @Nullable
    String fault(double[] c) {
        if (!(Norms.euclidean(c, offset, basis.size()) <= normLimit)) {
            return "the coefficients grow without bound";
        }
        if (watchesTemperatures && !hasPositiveTemperatures(c)) {
            return "a directional temperature turned negative";
        }
        return watchesKurtosis && !hasPossibleKurtosis(c) ? "the fourth moment fell below what any gas can have" : null;
    }

    private boolean hasPositiveTemperatures(double[] c) {
        for (int axis = 0; axis < 3; axis++) {
            double first = mode(c, axis, 1, axis, 0);
            if (!(meanSquare(c, axis) > first * first / 2)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasPossibleKurtosis(double[] c) {
        double second = 0;
        double fourth = 0;
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            second += meanSquare(c, axis);
            fourth += 3 * meanSquare(c, axis) - 0.75 + Math.sqrt(1.5) * mode(c, axis, 4, axis, 0);
            fourth += meanSquare(c, axis) + meanSquare(c, next) - 0.5 + mode(c, axis, 2, next, 2);
        }
        return fourth >= MIN_KURTOSIS * second * second;
    }

    private double meanSquare(double[] c, int axis) {
        return 0.5 + mode(c, axis, 2, axis, 0) / Math.sqrt(2);
    }

    /** The coefficient with the given degrees along two axes, over that of the constant. */
    private double mode(double[] c, int axis, int degree, int otherAxis, int otherDegree) {
        int i = (axis == 0 ? degree : 0) + (otherAxis == 0 ? otherDegree : 0);
        int j = (axis == 1 ? degree : 0) + (otherAxis == 1 ? otherDegree : 0);
        return basis.coefficient(c, offset, i, j, degree + otherDegree - i - j) / c[offset];
    }
}
