package dev.sonine.casefile;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Start;
import java.util.List;

/**
 * The start.
 *
 * @param f its expansion in the case's basis and frame
 * @param source what was expanded
 * @param frameIsGiven whether the case fixes the frame's velocity or temperature
 * @param types the type of each entry
 */
public record Initial(Distribution f, Start source, boolean frameIsGiven, List<String> types) {
    /** Its expansion in another basis, in the frame that the case would have there. */
    public Distribution in(Basis basis) {
        return source.project(basis, frameIsGiven ? f.frame() : source.frame(basis.order()));
    }
}
