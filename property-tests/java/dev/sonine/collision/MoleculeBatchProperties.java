package dev.sonine.collision;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertStopsAllocating;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sonine.Draws;
import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.batch.BatchEvaluator;
import dev.sonine.algorithm.batch.BatchPlan;
import dev.sonine.algorithm.choice.PlanChoice;
import dev.sonine.algorithm.linear.Linearization;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.Rotation;
import dev.sonine.model.Model;
import dev.sonine.simd.Backend;
import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

/** Molecules in the lanes of a batch, and backgrounds in every algorithm. */
class MoleculeBatchProperties {
    /** The first gas is a molecule, and the others may be. Some keep their rotational energy. */
    private static Mixture gases(Random random, int count) {
        Mixture.Builder builder = Mixture.withoutUnits();
        for (int a = 0; a < count; a++) {
            builder.add("gas" + a, random.nextBoolean() ? 1 : random.nextDouble(0.05, 20), kernel(random));
            if (a == 0 || random.nextBoolean()) {
                double probability = random.nextInt(4) == 0 ? 0 : random.nextDouble(0.1, 1);
                builder.rotation("gas" + a, new Rotation(random.nextInt(2, 4), probability));
            }
            for (int b = 0; b < a; b++) {
                builder.pair("gas" + a, "gas" + b, kernel(random));
            }
        }
        return builder.build().withInternalOrder(random.nextInt(1, 4));
    }

    private static CollisionKernel kernel(Random random) {
        double beta = random.nextInt(4) == 0 ? 0 : random.nextDouble();
        return CollisionKernel.powerLaw(random.nextDouble(0.1, 1), beta, random.nextDouble(), 0);
    }

    @Tag("backend")
    @Property(seed = "1", tries = 24)
    void aCellInABatchEqualsTheSameStateAlone(
            @ForAll Symmetry symmetry, @ForAll @IntRange(min = 2, max = 8) int order, @ForAll Random random) {
        MixtureSpec spec = new MixtureSpec(
                gases(random, random.nextInt(1, order > 5 ? 3 : 4)),
                Basis.of(order).with(symmetry));
        assertThat(spec.budget(Backend.active().allocator(Arena.ofAuto())).batchPlan())
                .isNotNull();
        int size = spec.size();
        double[] temperatures = random.doubles(random.nextInt(1, 40), 0.1, 10).toArray();
        double[] f = Draws.numbers(random, temperatures.length * size);
        double[] q = new double[f.length];
        try (MixtureOperator operator = MixtureOperator.of(spec)) {
            double[] huge = Arrays.stream(f).map(value -> 1e300 * value).toArray();
            assertThatExceptionOfType(ArithmeticException.class)
                    .isThrownBy(() -> operator.collideCells(temperatures, huge, q));
            operator.collideCells(temperatures, f, q);
            for (int cell : new int[] {0, temperatures.length - 1}) {
                double[] alone = new double[size];
                operator.collide(
                        Frame.atRest(temperatures[cell]), Arrays.copyOfRange(f, cell * size, (cell + 1) * size), alone);
                assertClose(Arrays.copyOfRange(q, cell * size, (cell + 1) * size), alone, 1e-12);
            }
        }
    }

    @Property
    void aWarmBatchAllocatesNothing(@ForAll Symmetry symmetry) {
        Random random = new Random(4);
        MixtureSpec spec = new MixtureSpec(gases(random, 2), Basis.of(4).with(symmetry));
        double[] temperatures = random.doubles(9, 1, 2).toArray();
        double[] f = Draws.numbers(random, temperatures.length * spec.size());
        double[] q = new double[f.length];
        try (MixtureOperator operator = MixtureOperator.of(spec)) {
            assertStopsAllocating(() -> operator.collideCells(temperatures, f, q));
        }
    }

    @Property(seed = "2", tries = 12)
    void aBackgroundHasNoCouplingsOfItsOwnAndLeavesTheOtherRatesAlone(
            @ForAll Symmetry symmetry, @ForAll @IntRange(min = 0, max = 1) int held, @ForAll Random random) {
        MixtureSpec spec = new MixtureSpec(gases(random, 2), Basis.of(5).with(symmetry));
        Model model = Model.inCommonFrame(spec.mixture(), spec.basis(), (own, _) -> own != held);
        assertThat(model.couplings())
                .noneMatch(
                        pair -> pair.first().species() == held && pair.second().species() == held);
        double[] f = Draws.numbers(random, spec.size());
        double[] densities = {0.3, 2};
        double[] quadratic = new double[f.length];
        double[] linear = new double[f.length];
        try (MixtureOperator all = MixtureOperator.of(spec)) {
            all.collide(Frame.atRest(3), f, quadratic);
            all.linearized(Frame.atRest(3), densities, f, linear);
        }
        for (double[] rates : List.of(quadratic, linear)) {
            Arrays.fill(
                    rates,
                    spec.offset(held),
                    spec.offset(held) + spec.basis(held).size(),
                    0);
        }

        PlanChoice choice = new PlanChoice(model, Backend.active().allocator(Arena.ofAuto()));
        Evaluator alone = choice.forOneState().build(null).get();
        double[] q = f.clone();
        // The background is not loaded again unless it has changed.
        alone.evaluate(3, Draws.numbers(random, f.length), q, false);
        alone.evaluate(3, f, q, false);
        assertClose(q, quadratic, 1e-12);
        alone.evaluateBilinear(3, f.clone(), f.clone(), q);
        assertClose(q, quadratic, 1e-12);
        alone.evaluate(3, f, q, false);
        assertClose(q, quadratic, 1e-12);
        new Linearization(model, alone.sphericalState()).apply(3, densities, f, q);
        assertClose(q, linear, 1e-12);
        BatchPlan plan = choice.forCells();
        BatchEvaluator batch = plan.newEvaluator();
        System.arraycopy(f, 0, batch.prepare(0, 3), 0, f.length);
        batch.evaluate(plan.ratesAt(3), 1);
        assertClose(batch.rates(0), quadratic, 1e-12);
    }
}
