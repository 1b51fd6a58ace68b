package example;

import dev.sonine.collision.CollisionOperator;
import dev.sonine.collision.OperatorSpec;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Start;
import dev.sonine.gas.Gas;
import dev.sonine.relaxation.Relaxation;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Relaxes argon beams of many speeds on Spark executors, and checks each result against a local run, bit for bit. */
public final class Ensemble {
    private static final Gas ARGON = Gas.named("argon");

    /** Only the small spec travels. Each JVM builds its operator once, and its task threads share it. */
    private static final Map<OperatorSpec, CollisionOperator> OPERATORS = new ConcurrentHashMap<>();

    private record Result(Distribution state, long process, String backend) implements Serializable {}

    private Ensemble() {}

    /** The argument is this project's jar, which Spark sends to the executors. */
    public static void main(String[] args) {
        OperatorSpec spec = new OperatorSpec(ARGON.kernel(), Basis.of(10));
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
                    .map(speed -> relax(spec, speed))
                    .collect();
        }
        for (int i = 0; i < speeds.size(); i++) {
            Result local = relax(spec, speeds.get(i));
            Result remote = results.get(i);
            if (remote.process == local.process || !remote.state.equals(local.state)) {
                throw new IllegalStateException(
                        "at " + speeds.get(i) + " m/s: " + remote + " against the local " + local);
            }
            System.out.printf(
                    Locale.ROOT,
                    "beams at %3.0f m/s: T11 = %6.1f K (process %d, %s)%n",
                    speeds.get(i),
                    ARGON.kelvin(remote.state.moments().temperature(0)),
                    remote.process,
                    remote.backend);
        }
        System.out.println("All " + results.size() + " results from other JVMs equal the local ones bit for bit.");
    }

    private static Result relax(OperatorSpec spec, double speed) {
        double temperature = ARGON.thermalVariance(300);
        Distribution beams = Start.maxwellian(5e21, new double[] {speed, 0, 0}, temperature)
                .plus(Start.maxwellian(5e21, new double[] {-speed, 0, 0}, temperature))
                .project(spec.basis());
        Distribution state = Relaxation.of(OPERATORS.computeIfAbsent(spec, CollisionOperator::of), beams)
                .advanceTo(6e-7)
                .state();
        return new Result(state, ProcessHandle.current().pid(), CollisionOperator.backend());
    }
}
