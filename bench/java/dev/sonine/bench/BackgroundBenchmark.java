package dev.sonine.bench;

import dev.sonine.collision.MixtureSpec;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Start;
import dev.sonine.gas.Drive;
import dev.sonine.system.Collisions;
import dev.sonine.system.KineticSystem;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The two species of the workload {@code mixture-12} in a common frame, with the second held or free. */
public class BackgroundBenchmark extends Timed {
    @Param({"false", "true"})
    public boolean held;

    private final MixtureSpec spec = Workload.spec("mixture-12");
    private final double[] f = new Random(2).doubles(spec.size(), -1, 1).toArray();
    private final double[] q = new double[f.length];
    private Collisions collisions;

    @Setup
    public void build() {
        Start start = Start.maxwellian(1, new double[3], 1);
        List<Distribution> species = spec.mixture().project(spec.basis(), List.of(start, start));
        KineticSystem system = KineticSystem.of(spec.mixture(), species, held ? Set.of(1) : Set.of(), Drive.NONE);
        collisions = Collisions.inCommonFrame(system, new double[] {1, 1}, spec.method(), null);
    }

    @Benchmark
    public double[] evaluate() {
        Arrays.fill(q, 0);
        collisions.addRates(0, f, q);
        return q;
    }

    @TearDown
    public void close() {
        collisions.close();
    }
}
