package dev.sonine.casefile;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.gas.Mixture;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The start.
 *
 * @param species the expansion of each, in the case's basis and frame
 * @param sources what was expanded
 * @param frameIsGiven whether the case fixes the frame's velocity or temperature
 * @param types the type of each entry
 */
public record Initial(List<Distribution> species, List<Start> sources, boolean frameIsGiven, List<String> types) {
    /** The species whose density is not zero, which it never becomes. */
    public List<Integer> present() {
        return IntStream.range(0, species.size())
                .filter(a -> species.get(a).coefficient(0, 0, 0) != 0)
                .boxed()
                .toList();
    }

    /** The common frame, as that of the first species. */
    public Frame frame() {
        return species.getFirst().frame();
    }

    /** Its expansion in another basis, in the frame that the case would have there. */
    public List<Distribution> in(Basis basis, Mixture mixture) {
        return frameIsGiven ? mixture.project(basis, frame(), sources) : mixture.project(basis, sources);
    }
}
