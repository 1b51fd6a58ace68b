package dev.sonine.bench;

import dev.sonine.collision.CollisionMethod;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.collision.OperatorSpec;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.CollisionKernel;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;

/** An operator and a state with no symmetry, named like {@code spheres-16}: spheres, argon, paper or cells, and N. */
public final class Workload implements AutoCloseable {
    private static final int CELLS = 256;
    private static final Frame FRAME = Frame.atRest(1);

    private final CollisionOperator operator;
    private final double[] temperatures;
    private final double[] f;
    private final double[] q;

    public Workload(String name, int threads) {
        OperatorSpec spec = spec(name);
        operator = threads == 1 ? CollisionOperator.of(spec) : CollisionOperator.of(spec, new ForkJoinPool(threads));
        temperatures = new Random(1).doubles(evaluations(name), 1, 2).toArray();
        f = new Random(2)
                .doubles((long) temperatures.length * spec.basis().size(), -1, 1)
                .toArray();
        q = new double[f.length];
    }

    public static OperatorSpec spec(String name) {
        int order = Integer.parseInt(name.substring(name.indexOf('-') + 1));
        CollisionKernel kernel = name.startsWith("argon")
                ? CollisionKernel.powerLaw(CollisionKernel.UNIT, 0.38, 0.4, 0)
                : CollisionKernel.hardSpheres();
        return new OperatorSpec(
                kernel,
                Basis.of(order),
                name.startsWith("paper") ? CollisionMethod.paper(order) : CollisionMethod.exact());
    }

    /** In one {@link #run}. */
    static int evaluations(String name) {
        return name.startsWith("cells") ? CELLS : 1;
    }

    public double[] run() {
        if (temperatures.length == 1) {
            operator.collide(FRAME, f, q);
        } else {
            operator.collideCells(temperatures, f, q);
        }
        return q;
    }

    @Override
    public void close() {
        operator.close();
    }
}
