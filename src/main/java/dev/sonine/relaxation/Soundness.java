package dev.sonine.relaxation;

import dev.sonine.distribution.Basis;
import dev.sonine.ode.Norms;
import dev.sonine.polynomial.LowMoments;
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
    private final LowMoments moments;
    private final double normLimit;
    private final boolean watchesTemperatures;
    private final boolean watchesKurtosis;

    /** Watches the species at an offset. A rule that the start breaks already is not applied. */
    Soundness(Basis basis, double[] start, int offset) {
        this.offset = offset;
        this.basis = basis;
        normLimit = MAX_GROWTH * Norms.euclidean(start, offset, basis.size());
        moments = new LowMoments(basis::coefficient).read(start, offset);
        watchesTemperatures = hasPositiveTemperatures();
        watchesKurtosis = basis.order() >= LowMoments.DEGREE && hasPossibleKurtosis();
    }

    @Nullable
    String fault(double[] c) {
        if (!(Norms.euclidean(c, offset, basis.size()) <= normLimit)) {
            return "the coefficients grow without bound";
        }
        moments.read(c, offset);
        if (watchesTemperatures && !hasPositiveTemperatures()) {
            return "a directional temperature turned negative";
        }
        return watchesKurtosis && !hasPossibleKurtosis() ? "the fourth moment fell below what any gas can have" : null;
    }

    private boolean hasPositiveTemperatures() {
        for (int axis = 0; axis < 3; axis++) {
            double mean = moments.first(axis) / moments.density();
            if (!(moments.second(axis, axis) / moments.density() > mean * mean)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasPossibleKurtosis() {
        double second = moments.trace() / moments.density();
        return moments.fourth() / moments.density() >= MIN_KURTOSIS * second * second;
    }
}
