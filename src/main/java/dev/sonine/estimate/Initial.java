package dev.sonine.estimate;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import dev.sonine.relaxation.Frames;
import dev.sonine.system.Drag;
import dev.sonine.system.FrameRule;
import dev.sonine.system.KineticSystem;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The start.
 *
 * @param species the expansion of each, in the case's basis
 * @param frame the common frame, as that of the first species, which files of coefficients and grids are in
 * @param ownFrames whether each species is in a frame of its own instead
 * @param sources what was expanded
 * @param frameIsGiven whether the case fixes the frame's velocity or temperature
 * @param types the type of each entry
 */
public record Initial(
        List<Distribution> species,
        Frame frame,
        boolean ownFrames,
        List<Start> sources,
        boolean frameIsGiven,
        List<String> types) {
    /**
     * Expands a start in the frames that suit it.
     *
     * @param given the common frame, if it is not left to Sonine
     * @param driven whether the gas will leave any frame that stays
     */
    public static Initial of(
            Mixture mixture,
            Basis basis,
            List<Start> starts,
            Set<Integer> backgrounds,
            Frames frames,
            boolean driven,
            @Nullable Frame given,
            List<String> types) {
        Frame common = given != null ? given : mixture.commonFrame(basis.order(), starts);
        boolean own = frames == Frames.OWN
                || (frames == Frames.AUTO && (driven || (given == null && !FrameRule.commonServes(mixture, starts))));
        List<Distribution> species =
                own ? FrameRule.project(mixture, basis, starts, backgrounds) : mixture.project(basis, common, starts);
        return new Initial(species, common, own, starts, given != null, types);
    }

    /** The species whose density is not zero, which it never becomes. */
    public List<Integer> present() {
        return IntStream.range(0, species.size())
                .filter(a -> species.get(a).coefficient(0, 0, 0) != 0)
                .boxed()
                .toList();
    }

    /** Of those, the one for which a measure is largest. */
    public int worst(IntToDoubleFunction measure) {
        return present().stream()
                .max(Comparator.comparingDouble(measure::applyAsDouble))
                .orElse(0);
    }

    /** Why no order can solve it over a span of time, if it holds a Coulomb beam that is too fast. */
    public Optional<String> fastBeam(Mixture mixture, Set<Integer> backgrounds, double span) {
        return new Drag(KineticSystem.of(mixture, species, backgrounds, Drive.NONE), species)
                .fastBeam(span, a -> sources.get(a).terms());
    }

    /** Advice to go to a higher order, which in a frame that does not suit the start can make matters worse. */
    public String finer(String advice) {
        if (!frameIsGiven) {
            return advice;
        }
        return (types.contains("coefficients") ? "give the coefficients' frame in their [[initial]] entry, " : "")
                + "leave basis.temperature and basis.velocity out, and " + advice;
    }

    /** Its expansion in another basis, in the frames that the case would have there. */
    public List<Distribution> in(Basis basis, Mixture mixture, Set<Integer> backgrounds) {
        return ownFrames
                ? FrameRule.project(mixture, basis, sources, backgrounds)
                : frameIsGiven ? mixture.project(basis, frame, sources) : mixture.project(basis, sources);
    }
}
