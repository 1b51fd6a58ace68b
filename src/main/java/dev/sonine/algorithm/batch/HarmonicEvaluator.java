package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.SphericalState;
import dev.sonine.model.Block;
import dev.sonine.simd.Vectors;

/** Steps 1 and 4 for states with a mirror or no symmetry, whose harmonics are complex. */
final class HarmonicEvaluator extends BatchEvaluator {
    private final HarmonicLayout layout;
    private final SphericalState spherical;

    HarmonicEvaluator(BatchPlan plan, HarmonicLayout layout, SphericalState.Transforms transforms) {
        super(plan, layout.size, layout.factor);
        this.layout = layout;
        spherical = new SphericalState(transforms);
        for (int n = 0; n <= layout.order / 2; n++) {
            work.broadcast(layout.ones + n, 1);
            work.broadcast(layout.minusOnes + n, -1);
        }
    }

    @Override
    void load(int width) {
        for (HarmonicLayout.Part part : layout.parts) {
            for (Block block : part.layers) {
                spherical.loadLanes(states, block);
                toComplex(part, block);
            }
            work.clear(part.rates, part.ratesSize);
        }
    }

    @Override
    void store(int width) {
        for (HarmonicLayout.Part part : layout.parts) {
            for (Block block : part.layers) {
                fromComplex(part, block);
                spherical.storeLanes(rates, block);
            }
        }
    }

    /**
     * The imaginary part at m = 0 is a zero that nothing writes to, and {@code Z_(-m)} is the conjugate of {@code Z_m}.
     */
    private void toComplex(HarmonicLayout.Part part, Block block) {
        Vectors source = spherical.vectors();
        int nStride = spherical.layout().radialStride();
        for (int l = 0; l <= block.order(); l++) {
            int modes = block.modes(l);
            for (int m = -l; m <= l; m += layout.step) {
                int cosine = cosine(l, Math.abs(m));
                int to = part.state + part.harmonic(l, m, part.firstN(block, l));
                work.rowScaling(work, layout.ones)
                        .size(modes, 1)
                        .from(source, cosine, nStride)
                        .into(to, 2, 0);
                if (m != 0) {
                    int signs = m > 0 ? layout.ones : layout.minusOnes;
                    work.rowScaling(work, signs)
                            .size(modes, 1)
                            .from(source, cosine + 1, nStride)
                            .into(to + 1, 2, 0);
                }
            }
        }
    }

    private void fromComplex(HarmonicLayout.Part part, Block block) {
        Vectors target = spherical.vectors();
        int nStride = spherical.layout().radialStride();
        for (int l = 0; l <= block.order(); l++) {
            int from = part.rate(l, part.firstN(block, l));
            for (int m = l % layout.step; m <= l; m += layout.step, from += 2) {
                int parts = m == 0 ? 1 : 2;
                target.rowScaling(work, layout.ones)
                        .size(block.modes(l), parts)
                        .from(work, from, layout.rateStride(l))
                        .into(cosine(l, m), nStride, 1);
            }
        }
    }

    /** Where the spherical state has the mode with n = 0. The sine follows it. */
    private int cosine(int l, int m) {
        return spherical.layout().position(l, l) + Math.max(0, 2 * m - 1);
    }
}
