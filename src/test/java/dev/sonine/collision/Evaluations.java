package dev.sonine.collision;

import dev.sonine.Draws;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.isotropic.IsotropicPlan;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Space;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import java.lang.foreign.Arena;
import java.util.Random;
import java.util.function.Function;

/** One-line ways to evaluate an operator. */
final class Evaluations {
    static final Frame UNIT = Frame.atRest(0.5);

    private Evaluations() {}

    /** Any method, on either space, with any settings. */
    static OperatorSpec anySpec(Random random, int order) {
        CollisionKernel kernel = Draws.kernel(random);
        if (random.nextInt(3) > 0) {
            return new OperatorSpec(kernel, Basis.of(order));
        }
        Basis basis = Basis.of(Math.min(order, 7), random.nextBoolean() ? Space.TOTAL : Space.TENSOR);
        return new OperatorSpec(
                kernel, basis, new CollisionMethod.Paper(random.nextInt(1, 9), random.nextInt(2, 3 * basis.order())));
    }

    static double[] collide(OperatorSpec spec, double[] c) {
        try (CollisionOperator operator = CollisionOperator.of(spec)) {
            return collide(operator, UNIT, c);
        }
    }

    static double[] collide(CollisionOperator operator, Frame frame, double[] c) {
        double[] q = new double[c.length];
        operator.collide(frame, c, q);
        return q;
    }

    /** One algorithm, whichever the operator would take. */
    static double[] by(Function<Allocator, Plan> algorithm, double[] c) {
        try (Arena arena = Arena.ofShared()) {
            double[] q = new double[c.length];
            algorithm
                    .apply(Backend.active().allocator(arena))
                    .build(null)
                    .get()
                    .evaluate(UNIT.temperature(), c, q, false);
            return q;
        }
    }

    static double[] isotropic(CollisionKernel kernel, Basis basis, double[] c) {
        return by(allocator -> new IsotropicPlan(basis, kernel.beta(), kernel.angularEigenvalue(2), allocator), c);
    }

    /** Through {@code collideCells}, which has an algorithm of its own. */
    static double[] asCell(MixtureSpec spec, Frame frame, double[] c) {
        try (MixtureOperator operator = MixtureOperator.of(spec)) {
            double[] q = new double[c.length];
            operator.collideCells(new double[] {frame.temperature()}, c, q);
            return q;
        }
    }

    static double[] linearized(CollisionOperator operator, double[] h) {
        double[] q = new double[h.length];
        operator.linearized(UNIT, h, q);
        return q;
    }
}
