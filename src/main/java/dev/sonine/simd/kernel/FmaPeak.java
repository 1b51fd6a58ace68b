package dev.sonine.simd.kernel;

import static dev.sonine.simd.kernel.Registers.SPECIES;

import java.time.Duration;
import jdk.incubator.vector.DoubleVector;

/** Measures how fast one core multiplies and adds when nothing touches memory. Needs the vector back end. */
public final class FmaPeak {
    /** Two FMA ports with a latency of four need eight independent chains; twelve leave slack and fit AVX2. */
    private static final int CHAINS = 12;

    private static final int STEPS = 4096;

    private FmaPeak() {}

    /** The operations in one {@link #burst}. */
    public static long flopsPerBurst() {
        return 2L * CHAINS * STEPS * Registers.LANES;
    }

    /** Returns a value that depends on every operation, so that none can be dropped. */
    public static double burst(double seed) {
        DoubleVector x = DoubleVector.broadcast(SPECIES, seed);
        DoubleVector a = x.add(1), b = x.add(2), c = x.add(3), d = x.add(4), e = x.add(5), f = x.add(6);
        DoubleVector g = x.add(7), h = x.add(8), i = x.add(9), j = x.add(10), k = x.add(11), l = x.add(12);
        for (int step = 0; step < STEPS; step++) {
            a = x.fma(x, a);
            b = x.fma(x, b);
            c = x.fma(x, c);
            d = x.fma(x, d);
            e = x.fma(x, e);
            f = x.fma(x, f);
            g = x.fma(x, g);
            h = x.fma(x, h);
            i = x.fma(x, i);
            j = x.fma(x, j);
            k = x.fma(x, k);
            l = x.fma(x, l);
        }
        return a.add(b)
                .add(c)
                .add(d)
                .add(e)
                .add(f)
                .add(g)
                .add(h)
                .add(i)
                .add(j)
                .add(k)
                .add(l)
                .lane(0);
    }

    /** The best rate, in GFLOP/s, over the given time, which must cover the JIT's warm-up. */
    public static double measure(Duration budget) {
        int bursts = 32;
        long best = Long.MAX_VALUE;
        double seed = 0.3;
        for (long start = System.nanoTime(); System.nanoTime() - start < budget.toNanos(); ) {
            long before = System.nanoTime();
            for (int i = 0; i < bursts; i++) {
                seed = 1 / burst(seed);
            }
            best = Math.min(best, System.nanoTime() - before);
        }
        return seed > 0 ? (double) bursts * flopsPerBurst() / best : Double.NaN;
    }
}
