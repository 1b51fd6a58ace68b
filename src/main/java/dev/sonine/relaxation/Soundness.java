package dev.sonine.relaxation;

import dev.sonine.dense.Norms;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.gas.Mixture;
import dev.sonine.polynomial.LowMoments;
import dev.sonine.system.SpeciesBlock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells, without allocating, when a state has stopped describing a gas. An under-resolved expansion gives impossible
 * moments well before it overflows, and may even recover from them, with wrong results.
 */
final class Soundness {
    /**
     * A sound run's coefficients hardly grow at all, unless a hot partner meets a cold frame that has yet to follow.
     */
    private static final double MAX_GROWTH = 100;

    /** Any distribution has {@code ⟨|ξ|⁴⟩ >= ⟨|ξ|²⟩²}; cold beams are close to that, so allow for some error. */
    private static final double MIN_KURTOSIS = 0.5;

    /** An own frame this much hotter than its gas follows a power-law tail, as sheared Maxwell molecules grow one. */
    private static final double RUNAWAY_TAIL = 1e4;

    private final SpeciesBlock block;
    private final String where;
    private final LowMoments moments;
    private final double normLimit;
    private final boolean watchesTemperatures;
    private final boolean watchesKurtosis;

    /** A rule that the start breaks already is not applied. */
    Soundness(Mixture mixture, SpeciesBlock block, double[] start, boolean frameFollows) {
        where = mixture.size() == 1 ? "" : "in " + mixture.label(block.species()) + ", ";
        this.block = block;
        Basis basis = block.basis();
        normLimit = frameFollows ? Double.MAX_VALUE : MAX_GROWTH * Norms.euclidean(start, block.offset(), block.end());
        moments = new LowMoments(basis::coefficient).read(start, block.offset());
        watchesTemperatures = hasPositiveTemperatures();
        watchesKurtosis = basis.order() >= LowMoments.DEGREE && hasPossibleKurtosis();
    }

    @Nullable
    String fault(double[] c) {
        if (!(Norms.euclidean(c, block.offset(), block.end()) <= normLimit)) {
            return where + "the coefficients grow without bound";
        }
        moments.read(c, block.offset());
        if (watchesTemperatures && !hasPositiveTemperatures()) {
            return where + "a directional temperature turned negative";
        }
        return watchesKurtosis && !hasPossibleKurtosis()
                ? where + "the fourth moment fell below what any gas can have"
                : null;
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

    /** What to change when a run from a start diverges. In a frame that is too cool, a higher order makes it worse. */
    static String remedy(List<Distribution> start, boolean framesFollow) {
        if (framesFollow
                && start.stream()
                        .anyMatch(f -> f.coefficient(0, 0, 0) != 0
                                && f.frame().temperature()
                                        > RUNAWAY_TAIL * f.moments().temperature())) {
            return "the tail of f heats far faster than its bulk, and no frame holds both, so end the run sooner";
        }
        boolean tooCool = !framesFollow
                && start.stream().filter(f -> f.coefficient(0, 0, 0) != 0).anyMatch(f -> {
                    Frame frame = f.frame();
                    double[] velocity = {frame.vx(), frame.vy(), frame.vz()};
                    return Start.of(f).tailTemperature(f.basis().order(), velocity) >= 2 * frame.temperature();
                });
        return "the expansion does not resolve f, so use "
                + (tooCool ? "a hotter frame" : "a higher order, in the frame that suits the start at that order");
    }
}
