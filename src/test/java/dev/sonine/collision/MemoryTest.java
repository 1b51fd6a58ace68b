package dev.sonine.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.MachineMemory;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.batch.BatchPlan;
import dev.sonine.algorithm.choice.MemoryBudget;
import dev.sonine.algorithm.choice.PlanChoice;
import dev.sonine.algorithm.directional.DirectionalPlan;
import dev.sonine.algorithm.isotropic.IsotropicPlan;
import dev.sonine.algorithm.paper.PaperPlan;
import dev.sonine.algorithm.zonal.ZonalPlan;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.model.Model;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Backend;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;

/** The estimate of an operator's memory, and the guard that rests on it. */
class MemoryTest {
    private static final CollisionKernel ARGON = Gas.named("argon").kernel();
    private static final Allocator SIZES = Backend.active().allocator(Arena.ofAuto());
    static final List<MixtureSpec> ALGORITHMS = Stream.concat(
                    OperatorContractTest.ALGORITHMS.stream().map(OperatorSpec::asMixture),
                    Stream.of(new MixtureSpec(
                            Mixture.withoutUnits()
                                    .add("A", 1, ARGON)
                                    .add("B", 3, ARGON)
                                    .build(),
                            Basis.of(6))))
            .toList();

    private static Plan plan(MixtureSpec spec, Allocator allocator) {
        return spec.budget(allocator).plan();
    }

    private static Allocator counting(AtomicLong vectors) {
        return new Allocator(SIZES.lanes(), SIZES.panelHeight(), SIZES.panelWidth(), count -> {
            vectors.addAndGet(count);
            return SIZES.allocate(count);
        });
    }

    private static MemoryBudget budget(CollisionKernel kernel, int order) {
        MixtureSpec spec = new MixtureSpec(Mixture.of(kernel), Basis.of(order));
        return new MemoryBudget(Model.of(spec.mixture(), spec.basis()), plan(spec, SIZES), null, SIZES.lanes());
    }

    @ParameterizedTest
    @FieldSource("ALGORITHMS")
    void thePlanKnowsWhatItWillAllocate(MixtureSpec spec) {
        AtomicLong vectors = new AtomicLong();
        Plan plan = plan(spec, counting(vectors));
        assertThat(vectors).hasValue(0);
        Supplier<? extends Evaluator> evaluators = plan.build(null);
        assertThat(vectors).hasValue(plan.tables().vectors());
        for (int temperature = 1; temperature <= 2; temperature++) {
            Evaluator evaluator = evaluators.get();
            evaluator.evaluate(temperature, new double[spec.size()], new double[spec.size()], false);
            // With an axis this waits for the linearised operator.
            evaluator.sphericalState();
        }
        assertThat(vectors)
                .hasValue(plan.tables()
                        .plus(plan.evaluator().times(2))
                        .plus(plan.worker())
                        .vectors());
    }

    @Test
    void theEstimateCoversTheBatchAlgorithm() {
        MixtureSpec spec = new MixtureSpec(Mixture.of(ARGON), Basis.of(16));
        AtomicLong vectors = new AtomicLong();
        BatchPlan plan = spec.budget(counting(vectors)).batchPlan();
        plan.newEvaluator().evaluate(plan.ratesAt(1), 1);
        assertThat(vectors).hasValue(plan.evaluator().vectors());
        // Its Gaunt weights alone are 100,000 numbers.
        assertThat(plan.tables().heapBytes()).isGreaterThan(800_000);
        assertThat(spec.memoryBytes(1) - budget(ARGON, 16).forCells(1).total())
                .isGreaterThan(plan.tables().heapBytes() + vectors.get() * SIZES.lanes() * Double.BYTES);
    }

    @ParameterizedTest
    @EnumSource
    void aBatchPlanKnowsItsVectors(Symmetry symmetry) {
        MixtureSpec spec =
                new MixtureSpec(ALGORITHMS.getLast().mixture(), Basis.of(7).with(symmetry));
        AtomicLong vectors = new AtomicLong();
        BatchPlan plan = spec.budget(counting(vectors)).batchPlan();
        assertThat(vectors).hasValue(0);
        plan.newEvaluator().evaluate(plan.ratesAt(1), plan.cells());
        assertThat(vectors).hasValue(plan.evaluator().vectors());
    }

    /** These tables take 227 MB with AVX-512. */
    @Test
    void aSmallHeapTakesCellsOneAtATime() {
        Mixture.Builder gases = Mixture.withoutUnits();
        IntStream.rangeClosed(1, 8).forEach(mass -> gases.add("gas" + mass, mass, ARGON));
        MixtureSpec spec = new MixtureSpec(gases.build(), Basis.of(20));
        Model model = Model.of(spec.mixture(), spec.basis());
        assertThat(new PlanChoice(model, SIZES, 512L << 20).forCells()).isNull();
        assertThat(new PlanChoice(model, SIZES, 4L << 30).forCells()).isNotNull();
    }

    /** The choice goes by the order, so a new threshold could leave an algorithm out of the tests on this list. */
    @Test
    void theListHoldsEveryAlgorithmForOneState() {
        assertThat(ALGORITHMS.stream().<Class<?>>map(spec -> plan(spec, SIZES).getClass()))
                .contains(ZonalPlan.class, DirectionalPlan.class, IsotropicPlan.class, PaperPlan.class);
    }

    @Test
    void aSmallHeapTakesTheAlgorithmWithSmallTables() {
        MixtureSpec spec = new MixtureSpec(Mixture.of(ARGON), Basis.of(32));
        Model model = Model.of(spec.mixture(), spec.basis());
        assertThat(new PlanChoice(model, SIZES, 64L << 20).forOneState()).isInstanceOf(DirectionalPlan.class);
        assertThat(new PlanChoice(model, SIZES, 256L << 20).forOneState()).isInstanceOf(ZonalPlan.class);
    }

    @Test
    void theEstimateCoversABatchOnEveryThread() {
        OperatorSpec spec = new OperatorSpec(ARGON, Basis.of(28));
        Plan plan = plan(spec.asMixture(), SIZES);
        long eachThread = plan.evaluator().plus(plan.worker()).vectors() * SIZES.lanes() * Double.BYTES;
        assertThat(spec.memoryBytes(8) - spec.memoryBytes(1)).isGreaterThanOrEqualTo(7 * eachThread);
    }

    @Test
    void aBatchGetsOnlyTheThreadsThatFit() {
        MemoryBudget budget = budget(ARGON, 28);
        assertThat(budget.admit(8, new MachineMemory(Long.MAX_VALUE, Long.MAX_VALUE)))
                .isEqualTo(8);
        assertThat(budget.admit(8, new MachineMemory(2 * budget.forCells(5).total(), Long.MAX_VALUE)))
                .isEqualTo(5);
    }

    @Test
    void aRefusalNamesTheLimitThatWasHit() {
        MemoryBudget budget = budget(ARGON, 32);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> budget.admit(1, new MachineMemory(Long.MAX_VALUE, 1_000_000)))
                .withMessageContainingAll("of heap, but -Xmx allows 1 MB", "raise -Xmx");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> budget.admit(1, new MachineMemory(2_000_000, 1_000_000)))
                .withMessageContaining("this machine has 2 MB")
                .withMessageNotContaining("-Xmx");
    }

    /** No system grants an exabyte. */
    @Test
    void memoryThatTheSystemRefusesIsNotTakenForHeap() {
        try (Arena arena = Arena.ofShared()) {
            assertThatExceptionOfType(OutOfMemoryError.class)
                    .isThrownBy(() -> arena.allocate(1L << 60))
                    .matches(error -> !MachineMemory.isOfHeap(error));
        }
        assertThat(MachineMemory.isOfHeap(new OutOfMemoryError("Java heap space")))
                .isTrue();
    }

    @Test
    void memoryAtTheHighestOrder() {
        assertThat(budget(CollisionKernel.hardSpheres(), 64).forOneState(64).total())
                .isLessThan(1_000_000_000);
        assertThat(new PaperPlan(Basis.of(64), ARGON, 65, 64, SIZES).tableBytes())
                .isLessThan(22_000_000);
        MemoryBudget budget = budget(ARGON, 64);
        long need = budget.forOneState(2).total();
        assertThat(need).isLessThan(400_000_000);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> budget.admit(2, new MachineMemory(200_000_000, Long.MAX_VALUE)))
                .withMessageContaining(
                        "needs " + Math.ceilDiv(need, 1_000_000) + " MB of memory, but this machine has 200 MB");
    }
}
