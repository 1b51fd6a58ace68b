package dev.sonine.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** One warm call on a host's grid. */
public class GridBenchmark extends Timed {
    @Param({"pass-8", "shakhov-8", "collide-8", "collide-12", "implicit-near-8"})
    public String name;

    @Param("1")
    public int threads;

    private GridWorkload workload;

    @Setup
    public void build() {
        workload = new GridWorkload(name, threads);
    }

    @Setup(Level.Invocation)
    public void reset() {
        workload.reset();
    }

    @Benchmark
    public double[] call() {
        return workload.run();
    }

    @TearDown
    public void close() {
        workload.close();
    }
}
