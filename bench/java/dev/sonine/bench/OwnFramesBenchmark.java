package dev.sonine.bench;

import dev.sonine.collision.MixtureSpec;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.system.Collisions;
import dev.sonine.system.KineticSystem;
import dev.sonine.system.Rates;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The two species of the workload {@code mixture-16}, in frames of their own that differ in velocity and temperature.
 */
public class OwnFramesBenchmark extends Timed {
    private static final double[] DENSITIES = {1, 1};

    private final MixtureSpec spec = Workload.spec("mixture-16");
    private final double[] f = new Random(2).doubles(spec.size(), -1, 1).toArray();
    private final double[] q = new double[f.length];
    private Collisions collisions;
    private int changes;

    private KineticSystem system(double temperature) {
        List<Frame> frames = List.of(new Frame(0.3, 0.2, 0.1, temperature), Frame.atRest(40));
        return KineticSystem.of(
                spec.mixture(),
                frames.stream()
                        .map(frame -> {
                            Maxwellian own = new Maxwellian(1, frame);
                            return Distribution.of(spec.basis(), frame, own.coefficients(spec.basis(), frame))
                                    .around(own);
                        })
                        .toList());
    }

    @Setup
    public void build() {
        collisions = Collisions.inOwnFrames(system(1), DENSITIES, null);
    }

    @Benchmark
    public double[] evaluate() {
        Arrays.fill(q, 0);
        collisions.addRates(0, f, q);
        return q;
    }

    /** The new tables and the new correction. */
    @Benchmark
    public Rates changeFrames() {
        KineticSystem system = system(1 + changes++ % 2);
        collisions.moveTo(system, DENSITIES);
        return new Rates(system, collisions);
    }

    @TearDown
    public void close() {
        collisions.close();
    }
}
