package example;

import dev.sonine.Population;
import dev.sonine.Sonine;
import dev.sonine.UniformGas;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.distribution.Distribution;
import dev.sonine.gas.Mixture;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Relaxes argon beams of many speeds on Spark executors, and checks each result against a local run, bit for bit. */
public final class Ensemble {
    private record Result(Distribution state, long process, String backend) implements Serializable {}

    private Ensemble() {}

    /** The argument is this project's jar, which Spark sends to the executors. */
    public static void main(String[] args) {
        // Only this small description of the gas travels.
        Mixture argon = Sonine.of("argon").mixture();
        List<Double> speeds =
                IntStream.rangeClosed(1, 24).mapToObj(i -> 25.0 * i).toList();
        SparkConf settings = new SparkConf()
                .setAppName("sonine-ensemble")
                .setIfMissing("spark.master", "local-cluster[2,1,1024]")
                .setJars(args)
                .set("spark.executor.extraJavaOptions", "--add-modules=jdk.incubator.vector")
                .set("spark.ui.enabled", "false")
                .set("spark.log.level", "WARN");
        List<Result> results;
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            results = spark.parallelize(speeds, speeds.size())
                    .map(speed -> relax(argon, speed))
                    .collect();
        }
        for (int i = 0; i < speeds.size(); i++) {
            Result local = relax(argon, speeds.get(i));
            Result remote = results.get(i);
            if (remote.process == local.process || !remote.state.equals(local.state)) {
                throw new IllegalStateException(
                        "at " + speeds.get(i) + " m/s: " + remote + " against the local " + local);
            }
            System.out.printf(
                    Locale.ROOT,
                    "beams at %3.0f m/s: T11 = %6.1f K (process %d, %s)%n",
                    speeds.get(i),
                    argon.temperature(0, remote.state.moments().temperature(0)),
                    remote.process,
                    remote.backend);
        }
        System.out.println("All " + results.size() + " results from other JVMs equal the local ones bit for bit.");
    }

    private static Result relax(Mixture argon, double speed) {
        Population left = Population.maxwellian(5e21, 300, -speed, 0, 0);
        Population right = Population.maxwellian(5e21, 300, speed, 0, 0);
        try (UniformGas beams = Sonine.of(argon).order(10).evolve(right, left)) {
            Distribution state = beams.advanceTo(6e-7).species().getFirst();
            return new Result(state, ProcessHandle.current().pid(), CollisionOperator.backend());
        }
    }
}
