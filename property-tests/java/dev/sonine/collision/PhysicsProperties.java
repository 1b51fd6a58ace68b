package dev.sonine.collision;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertWithin;
import static dev.sonine.Checks.dot;
import static dev.sonine.Checks.largest;
import static dev.sonine.collision.Evaluations.UNIT;
import static dev.sonine.collision.Evaluations.anySpec;
import static dev.sonine.collision.Evaluations.collide;

import dev.sonine.Draws;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.PairRotation;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** The laws that the collision operator obeys. */
class PhysicsProperties {
    /** The size of gain and loss, each by itself. */
    private static double scale(CollisionKernel kernel, Frame frame, double[] c) {
        return dot(c, c) * Math.pow(Math.PI, 0.75) / kernel.meanCollisionTime(1, frame.temperature());
    }

    @Property(seed = "1", tries = 80)
    void massMomentumAndEnergyAreConserved(
            @ForAll @IntRange(min = 2, max = 20) int order, @ForAll boolean smooth, @ForAll Random random) {
        OperatorSpec spec = anySpec(random, order);
        Frame frame = Draws.frame(random);
        double[] c =
                smooth ? Draws.mixture(random).project(spec.basis()).coefficients() : Draws.state(random, spec.basis());
        try (CollisionOperator operator = CollisionOperator.of(spec)) {
            for (double[] q : List.of(collide(operator, frame, c), Evaluations.asCell(spec.asMixture(), frame, c))) {
                double[] invariants = {q[0], q[1], q[2], q[3], (q[4] + q[7] + q[9]) / Math.sqrt(3)};
                double size = smooth
                        ? scale(spec.kernel(), frame, c)
                        : Math.max(largest(q), scale(spec.kernel(), frame, c) / c.length);
                assertWithin(invariants, new double[5], 1e-14 * size);
            }
        }
    }

    @Property(seed = "2", tries = 40)
    void theFramesMaxwellianIsStationary(@ForAll @IntRange(min = 2, max = 20) int order, @ForAll Random random) {
        OperatorSpec spec = anySpec(random, order);
        Frame frame = Draws.frame(random);
        double[] velocity = {frame.vx(), frame.vy(), frame.vz()};
        double[] c = Start.maxwellian(random.nextDouble(0.1, 10), velocity, frame.temperature())
                .project(spec.basis())
                .coefficients();
        try (CollisionOperator operator = CollisionOperator.of(spec)) {
            assertWithin(collide(operator, frame, c), new double[c.length], 1e-14 * scale(spec.kernel(), frame, c));
        }
    }

    /** Moving the gas changes no rate; stretching velocities by s and density by n multiplies rates by n² s^β. */
    @Property(seed = "3", tries = 25)
    void galileanAndScalingLawsHold(
            @ForAll @IntRange(min = 2, max = 12) int order,
            @ForAll @DoubleRange(min = 0.01, max = 1000) double stretch,
            @ForAll @DoubleRange(min = 0.01, max = 1000) double density,
            @ForAll Random random) {
        OperatorSpec spec = anySpec(random, order);
        double[] velocity = Draws.numbers(random, 3);
        double[] boost = random.doubles(3, -3 * stretch, 3 * stretch).toArray();
        double[] moved = IntStream.range(0, 3)
                .mapToDouble(axis -> stretch * velocity[axis] + boost[axis])
                .toArray();
        Start original = Start.maxwellian(1, velocity, 1).plus(Start.maxwellian(1, new double[3], 2));
        Start changed = Start.maxwellian(density, moved, stretch * stretch)
                .plus(Start.maxwellian(density, boost, 2 * stretch * stretch));
        try (CollisionOperator operator = CollisionOperator.of(spec)) {
            double factor = density * density * Math.pow(stretch, spec.kernel().beta());
            double[] q = operator.collide(original.project(spec.basis())).coefficients();
            assertClose(
                    operator.collide(changed.project(spec.basis())).coefficients(),
                    Arrays.stream(q).map(value -> factor * value).toArray(),
                    1e-11);
        }
    }

    /** The low moments of Q belong to the gas, so another frame changes them only by its own truncation. */
    @Property(seed = "4", tries = 6)
    void ratesDoNotDependOnTheFrame(@ForAll Random random) {
        Start start = Draws.mixture(random);
        Frame own = start.frame();
        Frame other = new Frame(own.vx() + 0.1, own.vy() - 0.2, own.vz(), 1.1 * own.temperature());
        Basis basis = Basis.of(20);
        try (CollisionOperator operator = CollisionOperator.of(Draws.kernel(random), basis)) {
            Distribution there = operator.collide(start.project(basis, other));
            assertClose(
                    there.in(Basis.of(4), own).coefficients(),
                    operator.collide(start.project(basis)).in(Basis.of(4), own).coefficients(),
                    1e-5);
        }
    }

    @Property(seed = "5", tries = 25)
    void theExactOperatorCommutesWithRotationsAndReflections(
            @ForAll @IntRange(min = 2, max = 22) int order, @ForAll Random random) {
        Basis basis = Basis.of(order);
        double[] c = Draws.state(random, basis);
        long motion = random.nextLong();
        try (CollisionOperator operator = CollisionOperator.of(Draws.kernel(random), basis)) {
            assertClose(
                    collide(operator, UNIT, move(basis, c, motion)),
                    move(basis, collide(operator, UNIT, c), motion),
                    1e-12);
        }
    }

    /** A few 45° reflections in coordinate planes, which between them come near any orthogonal map. */
    private static double[] move(Basis basis, double[] c, long motion) {
        Matrix[] blocks = IntStream.rangeClosed(0, basis.order())
                .mapToObj(PairRotation::block)
                .toArray(Matrix[]::new);
        Random random = new Random(motion);
        double[] current = c;
        for (int turns = random.nextInt(1, 6); turns > 0; turns--) {
            int first = random.nextInt(3);
            int second = (first + random.nextInt(1, 3)) % 3;
            double[] next = new double[c.length];
            for (int index = 0; index < c.length; index++) {
                int[] mode = {basis.degree(index, 0), basis.degree(index, 1), basis.degree(index, 2)};
                int n = mode[first] + mode[second];
                for (int a = 0, i = mode[first]; a <= n; a++) {
                    mode[first] = a;
                    mode[second] = n - a;
                    next[basis.indexOf(mode[0], mode[1], mode[2])] += blocks[n].get(a, i) * current[index];
                }
            }
            current = next;
        }
        return current;
    }

    @Property(seed = "6", tries = 30)
    void theBilinearFormIsSymmetricAndPolarisesQ(
            @ForAll @IntRange(min = 2, max = 10) int order, @ForAll Random random) {
        OperatorSpec spec = anySpec(random, order);
        double[] f = Draws.state(random, spec.basis());
        double[] g = Draws.state(random, spec.basis());
        try (CollisionOperator operator = CollisionOperator.of(spec)) {
            double[] form = bilinear(operator, f, g);
            double[] ofSum = collide(
                    operator,
                    UNIT,
                    IntStream.range(0, f.length).mapToDouble(i -> f[i] + g[i]).toArray());
            double[] ofF = collide(operator, UNIT, f);
            double[] ofG = collide(operator, UNIT, g);
            assertClose(
                    form,
                    IntStream.range(0, f.length)
                            .mapToDouble(i -> (ofSum[i] - ofF[i] - ofG[i]) / 2)
                            .toArray(),
                    1e-12);
            assertClose(bilinear(operator, g, f), form, 0);
            assertClose(bilinear(operator, f, f), ofF, 1e-15);
            // A tiny perturbation keeps all its digits.
            assertClose(
                    bilinear(
                            operator,
                            f,
                            Arrays.stream(g).map(value -> 1e-30 * value).toArray()),
                    Arrays.stream(form).map(value -> 1e-30 * value).toArray(),
                    1e-12);
            assertWithin(bilinear(operator, f, new double[f.length]), new double[f.length], 0);
        }
    }

    private static double[] bilinear(CollisionOperator operator, double[] f, double[] g) {
        double[] q = new double[f.length];
        operator.collide(UNIT, f, g, q);
        return q;
    }
}
