package dev.sonine.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** One warm evaluation of the whole operator. */
public class OperatorBenchmark extends Timed {
    @Param({
        "argon-8",
        "argon-16",
        "argon-32",
        "mirror-16",
        "axis-16",
        "argoncells-8",
        "spheres-32",
        "mixture-16",
        "molecule-16",
        "moleculecells-12",
        "axismoleculecells-12",
        "potential-16",
        "paper-16"
    })
    public String name;

    @Param("1")
    public int threads;

    private Workload workload;

    @Setup
    public void build() {
        workload = new Workload(name, threads);
    }

    @Benchmark
    public double[] collide() {
        return workload.run();
    }

    @TearDown
    public void close() {
        workload.close();
    }
}
