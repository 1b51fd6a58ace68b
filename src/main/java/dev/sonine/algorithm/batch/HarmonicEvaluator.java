package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.SphericalState;
import dev.sonine.model.Block;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Steps 1 and 4 for states with a mirror or no symmetry, whose harmonics are complex. */
final class HarmonicEvaluator extends BatchEvaluator {
    /** A block's copies into its complex harmonics, with either sign, and out of its rates. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Moves(Block block, int[] kept, int[] negated, int[] back) {}

    private final HarmonicLayout layout;
    private final SphericalState spherical;
    private final Moves[] moves;

    HarmonicEvaluator(BatchPlan plan, HarmonicLayout layout, SphericalState.Transforms transforms) {
        super(plan, layout.size, layout.factor);
        this.layout = layout;
        spherical = new SphericalState(transforms);
        work.broadcast(layout.one, 1);
        work.broadcast(layout.minusOne, -1);
        moves = Arrays.stream(layout.parts)
                .flatMap(part -> Arrays.stream(part.layers).map(block -> moves(part, block)))
                .toArray(Moves[]::new);
    }

    @Override
    void load(int width) {
        for (Moves own : moves) {
            spherical.loadLanes(states, own.block);
            work.gather(spherical.vectors(), own.kept, work, layout.one);
            work.gather(spherical.vectors(), own.negated, work, layout.minusOne);
        }
        for (HarmonicLayout.Part part : layout.parts) {
            work.clear(part.rates, part.ratesSize);
        }
    }

    @Override
    void store(int width) {
        for (Moves own : moves) {
            spherical.vectors().gather(work, own.back, work, layout.isPure ? layout.factor : layout.one);
            spherical.storeLanes(rates, own.block);
        }
    }

    /**
     * The imaginary part at m = 0 is a zero that nothing writes to, and {@code Z_(-m)} is the conjugate of {@code Z_m}.
     */
    private Moves moves(HarmonicLayout.Part part, Block block) {
        IntStream.Builder kept = IntStream.builder();
        IntStream.Builder negated = IntStream.builder();
        IntStream.Builder back = IntStream.builder();
        for (int l = 0; l <= block.order(); l++) {
            for (int n = 0; n < block.modes(l); n++) {
                for (int m = -l; m <= l; m += layout.step) {
                    int real = cosine(l, Math.abs(m)) + n * spherical.layout().radialStride();
                    int state = part.state + part.harmonic(l, m, part.firstN(block, l) + n);
                    int rate = part.rate(l, part.firstN(block, l) + n) + 2 * (m / layout.step);
                    for (int sine = 0; sine <= (m == 0 ? 0 : 1); sine++) {
                        (m < 0 && sine == 1 ? negated : kept).add(real + sine).add(state + sine);
                        if (m >= 0) {
                            back.add(rate + sine).add(real + sine);
                        }
                    }
                }
            }
        }
        return new Moves(
                block,
                kept.build().toArray(),
                negated.build().toArray(),
                back.build().toArray());
    }

    /** Where the spherical state has the mode with n = 0. The sine follows it. */
    private int cosine(int l, int m) {
        return spherical.layout().position(l, l) + Math.max(0, 2 * m - 1);
    }
}
