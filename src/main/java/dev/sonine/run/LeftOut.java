package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.Numbers;
import dev.sonine.problem.Doubts;
import java.util.Comparator;
import java.util.List;

/**
 * Physics that the equation lacks, with the share by which it may change a result (docs/reference/accuracy.md, "Physics
 * that is left out").
 *
 * @param remedy what to do if it decides the result; empty if a result stands however large the share is
 */
public record LeftOut(double share, String cause, String remedy) implements Comparable<LeftOut> {
    public static final LeftOut NOTHING = new LeftOut(0, "", "");

    /** Above this share there is no result. */
    private static final double DECISIVE = 0.05;

    public static LeftOut relativity(Mixture gas, int a, Frame state) {
        return Doubts.aboutRelativity(gas, a, state)
                .map(cause -> new LeftOut(Math.min(1, Doubts.overLightSquared(state)), cause, ""))
                .orElse(NOTHING);
    }

    public boolean decides() {
        return share > DECISIVE && !remedy.isEmpty();
    }

    @Override
    public int compareTo(LeftOut other) {
        return Comparator.comparing(LeftOut::decides)
                .thenComparingDouble(LeftOut::share)
                .compare(this, other);
    }

    /** Both shares, in the words of the weightier. */
    public LeftOut plus(LeftOut other) {
        LeftOut named = compareTo(other) < 0 ? other : this;
        return new LeftOut(Math.min(1, share + other.share), named.cause, named.remedy);
    }

    public List<String> warnings(Case run) {
        return share > run.goal().bar() ? List.of(warning()) : List.of();
    }

    public String warning() {
        return cause + ", which may change the result by "
                + (decides()
                        ? "more than " + Math.round(100 * DECISIVE) + " %, so there is none; " + remedy
                        : Numbers.round(100 * share, 2) + " %; the error estimate includes that");
    }
}
