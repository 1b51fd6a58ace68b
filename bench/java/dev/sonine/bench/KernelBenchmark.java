package dev.sonine.bench;

import dev.sonine.simd.Backend;
import dev.sonine.simd.Matrix;
import dev.sonine.simd.Vectors;
import dev.sonine.simd.kernel.FmaPeak;
import dev.sonine.simd.kernel.PairTile;
import java.lang.foreign.Arena;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;

/**
 * The FMA peak, and each kernel besides the main one at the size that N = 16 gives it. Their time does not depend on
 * the data.
 */
public class KernelBenchmark extends Timed {
    private final Vectors work = Backend.active().allocator(Arena.ofAuto()).allocate(1000);
    private final PairTile tile = new PairTile(PairTile.SIDE, PairTile.SIDE, false);
    private final int[] terms = new Random(1).ints(80, 0, 200).toArray();
    private final int[] bounds = {0, 0, 40, 0, 0, 80, 40, 40, 80};

    private final Matrix weights = new Matrix(17, 72);
    private double seed = 0.3;

    // Inlined into JMH's loop the burst runs 6 % slower, which would flatter every share of the peak.
    @Fork(
            value = 1,
            jvmArgsAppend = {"-XX:CompileCommand=quiet", "-XX:CompileCommand=dontinline,*FmaPeak::burst"})
    @Benchmark
    public double peak() {
        seed = 1 / FmaPeak.burst(seed);
        return seed;
    }

    @Benchmark
    public void multiplyLanes() {
        work.laneProduct(work, 0, 8).size(8, 17, 12).from(work, 200, 12).into(500, 12, 1);
    }

    @Benchmark
    public void multiplyPairs() {
        work.multiplyPairs(tile, terms, bounds, 0, 250, 500, false);
    }

    @Benchmark
    public void addWeighted() {
        work.addWeighted(weights, 0, weights.columns(), 0, 500, 510);
    }

    @Benchmark
    public void turn() {
        work.turn(work, 0, 5, 9, work, 200, 500);
    }

    @Benchmark
    public void scaleRows() {
        work.rowScaling(work, 0).size(8, 12).from(work, 200, 12).into(500, 12, 1);
    }

    @Benchmark
    public void mirrorProduct() {
        work.mirrorProduct(0, 25, 4);
    }

    @Benchmark
    public void butterfly() {
        work.butterfly(0, 100, 17);
    }

    @Benchmark
    public void hadamard() {
        work.hadamard(0, 19);
    }

    @Benchmark
    public void convolve() {
        work.convolve(0, 16, 32, 100, 118, 35);
    }

    @Benchmark
    public void multiplySums() {
        work.multiplySums(0, 16, 117, 134, 35);
    }
}
