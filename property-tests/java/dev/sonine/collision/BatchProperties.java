package dev.sonine.collision;

import static dev.sonine.Checks.assertClose;
import static dev.sonine.Checks.assertStopsAllocating;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.sonine.Draws;
import dev.sonine.algorithm.batch.BatchPlan;
import dev.sonine.algorithm.choice.PlanChoice;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.CrossSections;
import dev.sonine.gas.Mixture;
import dev.sonine.model.Model;
import dev.sonine.simd.Backend;
import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

/** Batches of short states, and of kernels that are no power law. */
class BatchProperties {
    private static final CrossSections HUMP =
            CrossSections.isotropic(new double[] {1, 1.8, 3, 5}, new double[] {1, 4, 2, 0.5});

    /** Its first gas is no power law, nor is that gas's pair with the second, which is one. */
    private static Mixture mixture(Random random, boolean two) {
        Mixture.Builder builder = Mixture.withoutUnits().temperatures(1, 2).add("A", 1, HUMP);
        if (two) {
            builder.add("B", random.nextDouble(0.2, 5), Draws.kernel(random)).pair("A", "B", HUMP);
        }
        return builder.build();
    }

    /** So many cells in each frame, shuffled. */
    private static double[] frames(Random random, int... counts) {
        double[] temperatures = Arrays.stream(counts)
                .mapToObj(count -> {
                    double[] same = new double[count];
                    Arrays.fill(same, random.nextDouble(1, 2));
                    return same;
                })
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return random.ints(0, temperatures.length)
                .distinct()
                .limit(temperatures.length)
                .mapToDouble(i -> temperatures[i])
                .toArray();
    }

    private static double[] cells(MixtureOperator operator, double[] temperatures, double[] f) {
        double[] q = new double[f.length];
        operator.collideCells(temperatures, f, q);
        return q;
    }

    private static double[] cell(double[] states, int size, int cell) {
        return Arrays.copyOfRange(states, cell * size, (cell + 1) * size);
    }

    private static void assertAreTheGeneralRates(MixtureSpec spec, double[] temperatures, double[] f, double[] q) {
        Basis basis = spec.basis();
        try (MixtureOperator general = MixtureOperator.of(spec.mixture(), basis.full())) {
            for (int cell = 0; cell < temperatures.length; cell++) {
                double[] alone = new double[general.spec().size()];
                general.collide(
                        Frame.atRest(temperatures[cell]), Draws.expanded(basis, cell(f, spec.size(), cell)), alone);
                assertClose(Draws.expanded(basis, cell(q, spec.size(), cell)), alone, 1e-12);
            }
        }
    }

    @Tag("backend")
    @Property(seed = "1", tries = 12)
    void cellsThatShareFramesGetTheirOwnRatesWhateverRanBefore(
            @ForAll Symmetry symmetry,
            @ForAll @IntRange(min = 4, max = 7) int order,
            @ForAll boolean two,
            @ForAll Random random) {
        MixtureSpec spec = new MixtureSpec(mixture(random, two), Basis.of(order).with(symmetry));
        double[] temperatures = frames(random, 2, 37, 1, 16);
        double[] f = Draws.numbers(random, temperatures.length * spec.size());
        try (ForkJoinPool pool = new ForkJoinPool(3);
                MixtureOperator used = MixtureOperator.of(spec, pool);
                MixtureOperator fresh = MixtureOperator.of(spec)) {
            double[] q = cells(fresh, temperatures, f);
            assertAreTheGeneralRates(spec, temperatures, f, q);
            // Five more rounds of two frames push the first tables out.
            for (int round = 0; round < 2; round++) {
                assertThat(cells(used, temperatures, f)).isEqualTo(q);
                for (int other = 0; other < 5; other++) {
                    cells(used, frames(random, 28, 28), f);
                }
            }
        }
    }

    @Example
    void onlyAFewWellFilledFramesAreBatched() {
        Random random = new Random(1);
        MixtureSpec spec = new MixtureSpec(mixture(random, false), Basis.of(4));
        BatchPlan plan = new PlanChoice(
                        Model.of(spec.mixture(), spec.basis()),
                        Backend.active().allocator(Arena.ofAuto()),
                        Long.MAX_VALUE)
                .forCells();
        CellTasks tasks = new CellTasks(plan);
        assertThat(tasks.cut(frames(random, 16, 15, 64), 95)).isEqualTo(80 / plan.cells() + 15);
        for (int frames : new int[] {8, 9}) {
            int[] counts = IntStream.generate(() -> 16).limit(frames).toArray();
            assertThat(tasks.cut(frames(random, counts), 16 * frames))
                    .isEqualTo(frames == 8 ? 128 / plan.cells() : 144);
        }
        double[] temperatures = new double[20];
        Arrays.setAll(temperatures, cell -> cell < 3 ? 1.5 : 7);
        try (MixtureOperator operator = MixtureOperator.of(spec)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> cells(operator, temperatures, new double[20 * spec.size()]))
                    .withMessageContainingAll("in cell 3,", "outside the range");
        }
    }

    @Tag("backend")
    @Property(seed = "2", tries = 16)
    void aShortCellFeelsNeitherItsNeighboursNorAnOverflow(
            @ForAll Symmetry symmetry, @ForAll @IntRange(min = 4, max = 12) int order, @ForAll Random random) {
        MixtureSpec spec = new MixtureSpec(
                Draws.species(random, random.nextInt(1, 3)), Basis.of(order).with(symmetry));
        double[] temperatures = random.doubles(43, 0.1, 10).toArray();
        double[] f = Draws.numbers(random, temperatures.length * spec.size());
        int cell = random.nextInt(temperatures.length);
        try (MixtureOperator operator = MixtureOperator.of(spec)) {
            double[] q = cells(operator, temperatures, f);
            double[] huge = Arrays.stream(f).map(value -> 1e300 * value).toArray();
            assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> cells(operator, temperatures, huge));
            double[] one = {temperatures[cell]};
            double[] alone = cells(operator, one, cell(f, spec.size(), cell));
            assertThat(alone).isEqualTo(cell(q, spec.size(), cell));
            assertAreTheGeneralRates(spec, one, cell(f, spec.size(), cell), alone);
        }
    }

    /** From order 22 the isotropic algorithm is the reference, which loses no digits at high orders. */
    @Example
    void shortBatchesServeHighOrders() {
        Random random = new Random(3);
        for (Basis basis : new Basis[] {
            Basis.of(21).with(Symmetry.MIRROR),
            Basis.of(22).with(Symmetry.AXIS),
            Basis.of(33).with(Symmetry.SPHERE),
            Basis.of(23).with(Symmetry.MIRROR)
        }) {
            MixtureSpec spec = new MixtureSpec(Mixture.of(CollisionKernel.hardSpheres()), basis);
            double[] f = Draws.state(random, basis);
            assertAreTheGeneralRates(spec, new double[] {1}, f, Evaluations.asCell(spec, Frame.atRest(1), f));
        }
    }

    @Property
    void aWarmBatchAllocatesNothing(@ForAll Symmetry symmetry) {
        Random random = new Random(4);
        MixtureSpec spec = new MixtureSpec(mixture(random, true), Basis.of(4).with(symmetry));
        double[] temperatures = frames(random, 35, 1, 16);
        double[] f = Draws.numbers(random, temperatures.length * spec.size());
        double[] q = new double[f.length];
        try (MixtureOperator operator = MixtureOperator.of(spec)) {
            assertStopsAllocating(() -> operator.collideCells(temperatures, f, q));
        }
    }
}
