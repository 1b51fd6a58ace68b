package dev.sonine.collision;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.collision.Evaluations.UNIT;
import static dev.sonine.collision.Evaluations.anySpec;
import static dev.sonine.collision.Evaluations.by;
import static dev.sonine.collision.Evaluations.collide;
import static dev.sonine.collision.Evaluations.isotropic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sonine.Draws;
import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.choice.PlanChoice;
import dev.sonine.algorithm.directional.DirectionalPlan;
import dev.sonine.algorithm.isotropic.IsotropicPlan;
import dev.sonine.algorithm.zonal.ZonalPlan;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Space;
import dev.sonine.distribution.Start;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Rotation;
import dev.sonine.model.Model;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

/** Every way to compute the operator gives the same answer. */
@Tag("backend")
class AgreementProperties {
    private static double[] directional(CollisionKernel kernel, Basis basis, double[] c) {
        return by(allocator -> new DirectionalPlan(model(kernel, basis), allocator), c);
    }

    private static double[] zonal(CollisionKernel kernel, Basis basis, double[] c) {
        return by(allocator -> new ZonalPlan(model(kernel, basis), allocator), c);
    }

    private static Model model(CollisionKernel kernel, Basis basis) {
        return Model.of(Mixture.of(kernel), basis);
    }

    @Property(seed = "1", tries = 30)
    void theExactAlgorithmsAgreeWithThePipeline(@ForAll @IntRange(min = 2, max = 11) int order, @ForAll Random random) {
        CollisionKernel kernel = Draws.kernel(random);
        Basis basis = Basis.of(order);
        double[] c = Draws.state(random, basis);
        double[] paper =
                collide(new OperatorSpec(kernel, basis, new CollisionMethod.Paper((3 * order + 2) / 2, 2 * order)), c);
        assertClose(directional(kernel, basis, c), paper, 1e-12);
        assertClose(zonal(kernel, basis, c), paper, 1e-12);
        if (kernel.isIsotropic()) {
            assertClose(isotropic(kernel, basis, c), paper, 1e-12);
        }
    }

    @Property(seed = "2", tries = 1)
    void theExactAlgorithmsAgreeOnCoefficientsThatDoNotDecay(@ForAll Random random) {
        for (int order = 12; order <= 20; order++) {
            assertExactAlgorithmsAgree(Draws.isotropicKernel(random), order, random, 1e-12);
        }
        // The directional algorithm loses up to N/2 bits here.
        assertExactAlgorithmsAgree(Draws.isotropicKernel(random), 32, random, 1e-10);
    }

    /** The isotropic algorithm cuts its latitudes into blocks only from this order on. */
    @Example
    void theyAgreeOnBeamsAtAHighOrder() {
        Basis basis = Basis.of(35);
        double[] c = Start.maxwellian(0.5, new double[] {2, 2, 0}, 1)
                .plus(Start.maxwellian(0.5, new double[] {-2, 0, 1}, 1))
                .project(basis)
                .coefficients();
        assertClose(
                directional(CollisionKernel.hardSpheres(), basis, c),
                isotropic(CollisionKernel.hardSpheres(), basis, c),
                1e-12);
    }

    private static void assertExactAlgorithmsAgree(CollisionKernel kernel, int order, Random random, double tolerance) {
        Basis basis = Basis.of(order);
        double[] c = Draws.state(random, basis);
        double[] expected = isotropic(kernel, basis, c);
        assertClose(directional(kernel, basis, c), expected, tolerance);
        assertClose(zonal(kernel, basis, c), expected, 1e-12);
        assertClose(Evaluations.asCell(new MixtureSpec(Mixture.of(kernel), basis), UNIT, c), expected, tolerance);
    }

    /** Each of these orders adds a ring on the equator. */
    @Property(seed = "10", tries = 1)
    void aMirrorLosesNoDigitsAtAnyNumberOfRings(@ForAll Random random) {
        for (int order = 8; order <= 32; order += 8) {
            CollisionKernel kernel = Draws.isotropicKernel(random);
            Basis basis = Basis.of(order).with(Symmetry.MIRROR);
            double[] c = Draws.state(random, basis);
            assertClose(
                    Draws.expanded(basis, zonal(kernel, basis, c)),
                    isotropic(kernel, basis.full(), Draws.expanded(basis, c)),
                    1e-12);
        }
    }

    /** With no room for the zonal tables, the directional algorithm takes over. */
    @Property(seed = "11", tries = 30)
    @Tag("slow")
    void aSmallHeapChangesOnlyRoundOff(
            @ForAll @IntRange(min = 2, max = 13) int order,
            @ForAll @IntRange(min = 1, max = 3) int species,
            @ForAll boolean mirror,
            @ForAll Random random) {
        Mixture.Builder gases = Mixture.withoutUnits();
        CollisionKernel kernel = CollisionKernel.powerLaw(1, random.nextInt(3) / 2.0, random.nextDouble(2), 0);
        for (int a = 0; a < species; a++) {
            gases.add("gas" + a, Math.pow(10, random.nextDouble(4)), kernel);
            if (random.nextInt(3) == 0) {
                gases.rotation("gas" + a, new Rotation(random.nextInt(2, 4), 0.2));
            }
        }
        MixtureSpec spec =
                new MixtureSpec(gases.build(), Basis.of(order).with(mirror ? Symmetry.MIRROR : Symmetry.NONE));
        double[] f = Draws.numbers(random, spec.size());
        double[] g = Draws.numbers(random, spec.size());
        assertClose(bothForms(spec, Long.MAX_VALUE, f, g), bothForms(spec, 0, f, g), 1e-12);
    }

    /** A molecule's tables outgrow the cache at high orders, and then one task takes several groups of directions. */
    @Property(seed = "13", tries = 1)
    @Tag("slow")
    void groupsOfDirectionsThatShareATaskStayApart(@ForAll Random random) {
        CollisionKernel kernel = CollisionKernel.hardSpheres();
        Basis basis = Basis.of(22);
        MixtureSpec spec = new MixtureSpec(
                Mixture.withoutUnits()
                        .add("atom", 1, kernel)
                        .add("molecule", 7, kernel)
                        .rotation("molecule", new Rotation(2, 0.2))
                        .build(),
                basis);
        Allocator sizes = Backend.active().allocator(Arena.ofAuto());
        Model model = Model.of(spec.mixture(), basis);
        assertThat(new PlanChoice(model, sizes, Long.MAX_VALUE).forOneState()).isInstanceOf(ZonalPlan.class);
        assertThat(new PlanChoice(model, sizes, 0).forOneState().tasks())
                .isLessThan(new DirectionalPlan(model(kernel, basis), sizes).tasks());
        double[] f = decaying(random, spec);
        double[] g = decaying(random, spec);
        assertClose(bothForms(spec, 0, f, g), bothForms(spec, Long.MAX_VALUE, f, g), 1e-12);
    }

    private static double[] decaying(Random random, MixtureSpec spec) {
        return IntStream.range(0, spec.mixture().size())
                .mapToObj(a -> Draws.decayingState(random, spec.basis(a)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static double[] bothForms(MixtureSpec spec, long maxHeap, double[] f, double[] g) {
        try (Arena arena = Arena.ofShared()) {
            Evaluator evaluator = new PlanChoice(
                            Model.of(spec.mixture(), spec.basis()),
                            Backend.active().allocator(arena),
                            maxHeap)
                    .forOneState()
                    .build(null)
                    .get();
            double[] quadratic = new double[f.length];
            double[] bilinear = new double[f.length];
            evaluator.evaluate(3, f, quadratic, false);
            evaluator.evaluateBilinear(3, f, g, bilinear);
            return DoubleStream.concat(Arrays.stream(quadratic), Arrays.stream(bilinear))
                    .toArray();
        }
    }

    @Property(seed = "3", tries = 6)
    void theTensorSpaceIsPartOfALargerTotalSpace(@ForAll @IntRange(min = 2, max = 4) int order, @ForAll Random random) {
        CollisionKernel kernel = Draws.kernel(random);
        Basis tensor = Basis.of(order, Space.TENSOR);
        Basis total = Basis.of(3 * order);
        int[] positions = IntStream.range(0, tensor.size())
                .map(i -> total.indexOf(tensor.degree(i, 0), tensor.degree(i, 1), tensor.degree(i, 2)))
                .toArray();
        double[] c = Draws.state(random, tensor);
        double[] padded = new double[total.size()];
        IntStream.range(0, c.length).forEach(i -> padded[positions[i]] = c[i]);
        double[] exact = collide(new OperatorSpec(kernel, total), padded);
        double[] paper =
                collide(new OperatorSpec(kernel, tensor, new CollisionMethod.Paper((3 * order + 2) / 2, 6 * order)), c);
        assertClose(paper, Arrays.stream(positions).mapToDouble(i -> exact[i]).toArray(), 1e-12);
    }

    /**
     * A state of degree d has a pair distribution of degree 2d, so the cut is harmless from there on, and only then.
     */
    @Property(seed = "7", tries = 10)
    void theInnerDegreeCutsOnlyThePairDistribution(
            @ForAll @IntRange(min = 2, max = 4) int degree, @ForAll Random random) {
        CollisionKernel kernel = Draws.anisotropicKernel(random, 0.7);
        Basis basis = Basis.of(9);
        double[] c = Arrays.copyOf(Draws.state(random, Basis.of(degree)), basis.size());
        double[] exact = collide(new OperatorSpec(kernel, basis), c);
        assertClose(
                collide(new OperatorSpec(kernel, basis, new CollisionMethod.Paper(14, 2 * degree)), c), exact, 1e-12);
        double[] cut = collide(new OperatorSpec(kernel, basis, new CollisionMethod.Paper(14, 2 * degree - 1)), c);
        assertThat(IntStream.range(0, c.length).anyMatch(i -> Math.abs(cut[i] - exact[i]) > 1e-6))
                .isTrue();
    }

    @Property(seed = "8", tries = 1)
    void theyAgreeAtTheEndsOfTheRangeOfBeta(@ForAll Random random) {
        for (double beta : List.of(PlanChoice.ISOTROPIC_BETA, 6.0)) {
            assertExactAlgorithmsAgree(CollisionKernel.powerLaw(1, beta, 0, 0), 20, random, 1e-12);
        }
        CollisionKernel softest = CollisionKernel.powerLaw(1, -2.999999, 0, 0);
        Basis basis = Basis.of(8);
        double[] c = Draws.state(random, basis);
        assertClose(
                collide(new OperatorSpec(softest, basis, new CollisionMethod.Paper(13, 16)), c),
                collide(new OperatorSpec(softest, basis), c),
                1e-12);
    }

    @Property(seed = "4", tries = 15)
    void threadsDoNotChangeABit(
            @ForAll @IntRange(min = 13, max = 22) int order,
            @ForAll @IntRange(min = 2, max = 7) int threads,
            @ForAll Random random) {
        OperatorSpec spec = anySpec(random, order);
        double[] c = Draws.state(random, spec.basis());
        try (ForkJoinPool pool = new ForkJoinPool(threads);
                CollisionOperator operator = CollisionOperator.of(spec, pool)) {
            assertThat(collide(operator, UNIT, c)).isEqualTo(collide(spec, c));
        }
    }

    /** The algorithms rely on zeros that nothing writes to, and zero times a stale infinity would be NaN. */
    @Property(seed = "5", tries = 40)
    void anOverflowLeavesNoTrace(@ForAll @IntRange(min = 2, max = 21) int order, @ForAll Random random) {
        OperatorSpec spec = anySpec(random, order);
        double[] c = Draws.state(random, spec.basis());
        try (CollisionOperator operator = CollisionOperator.of(spec)) {
            double[] fresh = collide(operator, UNIT, c);
            double[] huge = Arrays.stream(c).map(value -> 1e300 * value).toArray();
            assertThatExceptionOfType(ArithmeticException.class)
                    .isThrownBy(() -> collide(operator, UNIT, huge))
                    .withMessageContaining("overflow");
            assertThat(collide(operator, UNIT, c)).isEqualTo(fresh);
        }
    }

    /** At these orders an operator of a power law is zonal, so the two properties above seldom reach the others. */
    @Property(seed = "12", tries = 20)
    void neitherThreadsNorAnOverflowMoveTheOtherAlgorithms(
            @ForAll @IntRange(min = 2, max = 22) int order, @ForAll Random random) {
        CollisionKernel kernel = Draws.isotropicKernel(random);
        Basis basis = Basis.of(order);
        double[] c = Draws.state(random, basis);
        double[] huge = Arrays.stream(c).map(value -> 1e300 * value).toArray();
        try (Arena arena = Arena.ofShared();
                ForkJoinPool pool = new ForkJoinPool(3)) {
            Allocator allocator = Backend.active().allocator(arena);
            for (Plan plan : List.of(
                    new DirectionalPlan(model(kernel, basis), allocator),
                    new IsotropicPlan(basis, kernel.beta(), kernel.angularEigenvalue(2), allocator))) {
                Evaluator evaluator = plan.build(pool).get();
                double[] fresh = new double[c.length];
                double[] q = new double[c.length];
                evaluator.evaluate(1, c, fresh, false);
                evaluator.evaluate(1, huge, q, true);
                assertThat(Arrays.stream(q).allMatch(Double::isFinite)).isFalse();
                evaluator.evaluate(1, c, q, true);
                assertThat(q).isEqualTo(fresh);
            }
        }
    }

    /** So a flow's bits do not depend on how it is cut into batches, or on a bad cell in an earlier one. */
    @Property(seed = "9", tries = 12)
    void aCellDoesNotFeelItsNeighbours(@ForAll @IntRange(min = 2, max = 22) int order, @ForAll Random random) {
        OperatorSpec spec = new OperatorSpec(Draws.kernel(random), Basis.of(order));
        int size = spec.basis().size();
        double[] temperatures = random.doubles(11, 0.1, 10).toArray();
        double[] f = Draws.numbers(random, temperatures.length * size);
        double[] q = new double[f.length];
        int cell = random.nextInt(temperatures.length);
        try (CollisionOperator operator = CollisionOperator.of(spec)) {
            operator.collideCells(temperatures, f, q);
            double[] huge = Arrays.stream(f).map(value -> 1e300 * value).toArray();
            assertThatExceptionOfType(ArithmeticException.class)
                    .isThrownBy(() -> operator.collideCells(temperatures, huge, new double[f.length]));
            double[] alone = new double[size];
            operator.collideCells(
                    new double[] {temperatures[cell]}, Arrays.copyOfRange(f, cell * size, (cell + 1) * size), alone);
            assertThat(alone).isEqualTo(Arrays.copyOfRange(q, cell * size, (cell + 1) * size));
        }
    }

    @Property(seed = "6", tries = 30)
    void aBatchEqualsItsCells(
            @ForAll @IntRange(min = 2, max = 15) int order,
            @ForAll @IntRange(max = 19) int cells,
            @ForAll Random random) {
        OperatorSpec spec = anySpec(random, order);
        int size = spec.basis().size();
        double[] temperatures = random.doubles(cells, 0.1, 10).toArray();
        double[] f = Draws.numbers(random, cells * size);
        double[] q = new double[f.length];
        double[] shared = new double[f.length];
        try (ForkJoinPool pool = new ForkJoinPool(3);
                CollisionOperator parallel = CollisionOperator.of(spec, pool);
                CollisionOperator operator = CollisionOperator.of(spec)) {
            operator.collideCells(temperatures, f, q);
            parallel.collideCells(temperatures, f, shared);
            assertThat(shared).isEqualTo(q);
            for (int cell = 0; cell < cells; cell++) {
                double[] alone = collide(
                        operator,
                        Frame.atRest(temperatures[cell]),
                        Arrays.copyOfRange(f, cell * size, (cell + 1) * size));
                assertClose(Arrays.copyOfRange(q, cell * size, (cell + 1) * size), alone, 1e-13);
            }
        }
    }
}
