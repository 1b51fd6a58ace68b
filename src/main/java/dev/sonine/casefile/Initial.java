package dev.sonine.casefile;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.gas.Mixture;
import dev.sonine.system.FrameRule;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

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
    /** The species whose density is not zero, which it never becomes. */
    public List<Integer> present() {
        return IntStream.range(0, species.size())
                .filter(a -> species.get(a).coefficient(0, 0, 0) != 0)
                .boxed()
                .toList();
    }

    /** Its expansion in another basis, in the frames that the case would have there. */
    public List<Distribution> in(Basis basis, Mixture mixture, Set<Integer> backgrounds) {
        return ownFrames
                ? FrameRule.project(mixture, basis, sources, backgrounds)
                : frameIsGiven ? mixture.project(basis, frame, sources) : mixture.project(basis, sources);
    }
}
