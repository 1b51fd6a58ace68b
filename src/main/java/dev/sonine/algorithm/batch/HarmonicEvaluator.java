package dev.sonine.algorithm.batch;

import dev.sonine.algorithm.SphericalState;
import dev.sonine.simd.Vectors;

/** Steps 1 and 4 for states with a mirror or no symmetry, whose harmonics are complex. */
final class HarmonicEvaluator extends BatchEvaluator {
    private final HarmonicLayout layout;
    private final SphericalState spherical;

    HarmonicEvaluator(BatchPlan plan, HarmonicLayout layout, SphericalState.Transforms transforms) {
        super(plan, layout.size, layout.factor);
        this.layout = layout;
        spherical = new SphericalState(transforms);
        for (int n = 0; n < layout.modes(0); n++) {
            work.broadcast(layout.ones + n, 1);
            work.broadcast(layout.minusOnes + n, -1);
        }
    }

    @Override
    void load(int width) {
        for (int a = 0; a < species; a++) {
            spherical.loadLanes(states, a * size);
            toComplex(layout.state(a));
        }
        work.clear(layout.rate(0, 0, 0), species * layout.ratesSize);
    }

    @Override
    void store(int width) {
        for (int a = 0; a < species; a++) {
            fromComplex(a);
            spherical.storeLanes(rates, a * size);
        }
    }

    /**
     * The imaginary part at m = 0 is a zero that nothing writes to, and {@code Z_(-m)} is the conjugate of {@code Z_m}.
     */
    private void toComplex(int state) {
        Vectors source = spherical.vectors();
        int nStride = spherical.layout().radialStride();
        for (int l = 0; l <= layout.order; l++) {
            int modes = layout.modes(l);
            for (int m = -l; m <= l; m += layout.step) {
                int cosine = cosine(l, Math.abs(m));
                int to = state + layout.harmonic(l, m);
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

    private void fromComplex(int of) {
        Vectors target = spherical.vectors();
        int nStride = spherical.layout().radialStride();
        for (int l = 0; l <= layout.order; l++) {
            int from = layout.rate(of, l, 0);
            for (int m = l % layout.step; m <= l; m += layout.step, from += 2) {
                int parts = m == 0 ? 1 : 2;
                target.rowScaling(work, layout.ones)
                        .size(layout.modes(l), parts)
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
