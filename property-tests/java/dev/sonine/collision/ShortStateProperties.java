package dev.sonine.collision;

import static dev.sonine.Checks.assertClose;

import dev.sonine.Draws;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiConsumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

/** An operator on a short basis is the general one on the states that have the symmetry. */
@Tag("backend")
class ShortStateProperties {
    private static void assertAgree(
            Basis basis, double[] f, BiConsumer<double[], double[]> onShort, BiConsumer<double[], double[]> onFull) {
        double[] q = new double[f.length];
        onShort.accept(f, q);
        double[] full = Draws.expanded(basis, f);
        double[] expected = new double[full.length];
        onFull.accept(full, expected);
        assertClose(Draws.expanded(basis, q), expected, 1e-12);
    }

    @Property(seed = "1", tries = 40)
    void everyCallEqualsTheGeneralOne(
            @ForAll Symmetry symmetry,
            @ForAll @IntRange(min = 2, max = 10) int order,
            @ForAll @IntRange(min = 1, max = 3) int species,
            @ForAll Random random) {
        Mixture mixture = Draws.species(random, species);
        // Below order 4 a sphere holds only invariants, whose rates are round-off.
        Basis basis = Basis.of(symmetry == Symmetry.SPHERE ? order + 2 : order).with(symmetry);
        Frame frame = Draws.frame(random);
        double[] f = Draws.numbers(random, species * basis.size());
        double[] g = Draws.numbers(random, f.length);
        double[] densities = random.doubles(species, 0, 2).toArray();
        double[] temperatures = random.doubles(11, 0.2, 5).toArray();
        try (MixtureOperator operator = MixtureOperator.of(mixture, basis);
                MixtureOperator full = MixtureOperator.of(mixture, basis.full())) {
            assertAgree(basis, f, (c, q) -> operator.collide(frame, c, q), (c, q) -> full.collide(frame, c, q));
            assertAgree(
                    basis,
                    f,
                    (c, q) -> operator.collide(frame, c, g, q),
                    (c, q) -> full.collide(frame, c, Draws.expanded(basis, g), q));
            assertAgree(
                    basis,
                    f,
                    (c, q) -> operator.linearized(frame, densities, c, q),
                    (c, q) -> full.linearized(frame, densities, c, q));
            assertAgree(
                    basis,
                    Draws.numbers(random, temperatures.length * f.length),
                    (c, q) -> operator.collideCells(temperatures, c, q),
                    (c, q) -> full.collideCells(temperatures, c, q));
        }
    }

    /**
     * At these orders an axis takes several groups of directions, threads, and slabs of k. The isotropic algorithm
     * shares no step with it.
     */
    @Property(seed = "3", tries = 8)
    void highOrdersEqualTheIsotropicAlgorithm(
            @ForAll("round") Symmetry symmetry, @ForAll("highOrders") int order, @ForAll Random random) {
        Basis basis = Basis.of(order).with(symmetry);
        double[] f = Draws.decayingState(random, basis);
        Frame frame = Draws.frame(random);
        try (CollisionOperator operator = CollisionOperator.of(
                        new OperatorSpec(CollisionKernel.hardSpheres(), basis), ForkJoinPool.commonPool());
                CollisionOperator full =
                        CollisionOperator.of(new OperatorSpec(CollisionKernel.hardSpheres(), basis.full()))) {
            assertAgree(basis, f, (c, q) -> operator.collide(frame, c, q), (c, q) -> full.collide(frame, c, q));
            assertClose(
                    Draws.expanded(basis, Evaluations.collide(operator, Evaluations.UNIT, f)),
                    Evaluations.isotropic(CollisionKernel.hardSpheres(), basis.full(), Draws.expanded(basis, f)),
                    1e-12);
        }
    }

    @Provide
    Arbitrary<Symmetry> round() {
        return Arbitraries.of(Symmetry.AXIS, Symmetry.SPHERE);
    }

    @Provide
    Arbitrary<Integer> highOrders() {
        return Arbitraries.of(16, 19, 29, 32);
    }

    /** Its cut of the pair distribution commutes with a mirror. */
    @Property(seed = "2", tries = 4)
    void thePapersMethodServesAMirror(@ForAll @IntRange(min = 3, max = 6) int order, @ForAll Random random) {
        Basis basis = Basis.of(order).with(Symmetry.MIRROR);
        OperatorSpec spec = new OperatorSpec(Draws.kernel(random), basis, CollisionMethod.paper(order));
        double[] f = Draws.state(random, basis);
        assertClose(
                Draws.expanded(basis, Evaluations.collide(spec, f)),
                Evaluations.collide(
                        new OperatorSpec(spec.kernel(), basis.full(), spec.method()), Draws.expanded(basis, f)),
                1e-12);
    }
}
