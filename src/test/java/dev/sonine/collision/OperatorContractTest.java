package dev.sonine.collision;

import static dev.sonine.Checks.assertStopsAllocating;
import static dev.sonine.collision.Evaluations.UNIT;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.sonine.Draws;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Space;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Potential;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** What a code that embeds the operator relies on. */
class OperatorContractTest {
    private static final CollisionKernel ARGON = Gas.named("argon").kernel();
    private static final OperatorSpec SMALL = new OperatorSpec(CollisionKernel.hardSpheres(), Basis.of(2));
    static final List<OperatorSpec> ALGORITHMS = List.of(
            new OperatorSpec(CollisionKernel.hardSpheres(), Basis.of(22)),
            new OperatorSpec(CollisionKernel.maxwell(), Basis.of(23)),
            new OperatorSpec(ARGON, Basis.of(13)),
            new OperatorSpec(Potential.lennardJones(1, 1).kernelWithoutUnits(0.5, 20), Basis.of(6)),
            new OperatorSpec(ARGON, Basis.of(6).with(Symmetry.MIRROR)),
            new OperatorSpec(ARGON, Basis.of(8).with(Symmetry.AXIS)),
            new OperatorSpec(ARGON, Basis.of(5), CollisionMethod.paper(5)));

    @Tag("backend")
    @ParameterizedTest
    @FieldSource("ALGORITHMS")
    void aWarmOperatorAllocatesNothing(OperatorSpec spec) {
        double[] f = Draws.state(new Random(1), spec.basis());
        double[] q = new double[f.length];
        double[] temperatures = {2};
        try (Arena arena = Arena.ofConfined();
                CollisionOperator operator = CollisionOperator.of(spec)) {
            MemorySegment in = arena.allocateFrom(JAVA_DOUBLE, f);
            MemorySegment out = arena.allocate(JAVA_DOUBLE, f.length);
            assertStopsAllocating(() -> {
                operator.collide(UNIT, in, out);
                operator.linearized(UNIT, f, q);
                operator.collideCells(temperatures, f, q);
            });
        }
    }

    @ParameterizedTest
    @FieldSource("ALGORITHMS")
    @Tag("slow")
    void manyThreadsShareOneOperator(OperatorSpec spec) throws Exception {
        try (ForkJoinPool pool = new ForkJoinPool(3);
                ExecutorService callers = Executors.newFixedThreadPool(12);
                CollisionOperator operator = CollisionOperator.of(spec, pool)) {
            List<Callable<Object>> jobs = IntStream.range(0, 24)
                    .mapToObj(seed -> {
                        double[] f = Draws.state(new Random(seed), spec.basis());
                        double[] expected = Evaluations.collide(spec, f);
                        return Executors.callable(() -> {
                            for (int i = 0; i < 25; i++) {
                                assertThat(Evaluations.collide(operator, UNIT, f))
                                        .isEqualTo(expected);
                            }
                        });
                    })
                    .toList();
            // From outside the pool, and from inside it with every worker busy.
            for (ExecutorService executor : List.of(callers, pool)) {
                for (Future<Object> job : executor.invokeAll(jobs)) {
                    job.get();
                }
            }
        }
    }

    @Test
    void closingUnderLoadEndsEveryCallerCleanly() throws Exception {
        OperatorSpec spec = ALGORITHMS.get(2);
        double[] f = Draws.state(new Random(1), spec.basis());
        double[] expected = Evaluations.collide(spec, f);
        CountDownLatch running = new CountDownLatch(4);
        try (ForkJoinPool pool = new ForkJoinPool(2);
                ExecutorService callers = Executors.newFixedThreadPool(4)) {
            CollisionOperator operator = CollisionOperator.of(spec, pool);
            List<Future<Object>> jobs = IntStream.range(0, 4)
                    .mapToObj(_ -> callers.submit(Executors.callable(() -> {
                        assertThatIllegalStateException()
                                .isThrownBy(() -> {
                                    while (true) {
                                        assertThat(Evaluations.collide(operator, UNIT, f))
                                                .isEqualTo(expected);
                                        running.countDown();
                                    }
                                })
                                .withMessageContaining("closed");
                    })))
                    .toList();
            running.await();
            operator.close();
            for (Future<Object> job : jobs) {
                job.get();
            }
        }
    }

    @Test
    void itStartsNoThreadUnasked() {
        long before = Thread.getAllStackTraces().keySet().stream()
                .mapToLong(Thread::threadId)
                .max()
                .orElseThrow();
        try (CollisionOperator operator = CollisionOperator.of(ARGON, Basis.of(16))) {
            operator.collideCells(new double[] {1, 2}, new double[2 * 969], new double[2 * 969]);
            assertThat(Thread.getAllStackTraces().keySet()).allMatch(thread -> thread.threadId() <= before);
        }
    }

    @Test
    void segmentsOfEveryKindGiveTheArraysResult() {
        double[] f = Draws.numbers(new Random(1), 200);
        double[] temperatures = new Random(2).doubles(20, 1, 2).toArray();
        double[] expected = new double[f.length];
        try (Arena arena = Arena.ofConfined();
                ForkJoinPool pool = new ForkJoinPool(2);
                CollisionOperator operator = CollisionOperator.of(SMALL, pool)) {
            operator.collideCells(temperatures, f, expected);
            MemorySegment unaligned = arena.allocate(8L * f.length + 1).asSlice(1);
            operator.collideCells(
                    MemorySegment.ofArray(temperatures),
                    MemorySegment.ofArray(f).asReadOnly(),
                    unaligned);
            assertThat(unaligned.mismatch(MemorySegment.ofArray(expected))).isEqualTo(-1);
        }
    }

    @Test
    void misuseIsRefusedWithItsCause() {
        double[] f = new double[10];
        double[] q = new double[10];
        MemorySegment memory = Arena.ofAuto().allocate(160);
        CollisionOperator operator = CollisionOperator.of(SMALL);
        assertRefused(() -> operator.collide(UNIT, new double[11], q), "f must hold exactly 10 doubles, not 11");
        assertRefused(() -> operator.collide(UNIT, memory.asSlice(0, 80), memory.asSlice(80, 79)), "not 79 bytes");
        assertRefused(() -> operator.collide(UNIT, f, f), "f overlaps the output");
        assertRefused(() -> operator.collide(UNIT, f, q, q), "g overlaps the output");
        assertRefused(() -> operator.collide(UNIT, memory.asSlice(0, 80), memory.asSlice(72, 80)), "overlaps");
        assertRefused(
                () -> operator.collide(
                        UNIT, memory.asSlice(0, 80), memory.asSlice(80).asReadOnly()),
                "read-only");
        assertRefused(() -> operator.collideCells(new double[] {0}, f, q), "frameTemperatures[0]");
        assertRefused(() -> new Frame(0, Double.NaN, 0, 1), "finite");
        assertRefused(() -> operator.rateBound(UNIT, Double.POSITIVE_INFINITY), "density");
        assertRefused(() -> new OperatorSpec(ARGON, Basis.of(4, Space.TENSOR)), "only the paper method");
        f[3] = Double.NaN;
        assertRefused(() -> operator.collide(UNIT, f, q), "f[3] is NaN");
        operator.close();
        operator.close();
        assertThatIllegalStateException()
                .isThrownBy(() -> operator.collide(UNIT, q, new double[10]))
                .withMessageContaining("closed");
    }

    private static void assertRefused(Runnable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
    }

    @Test
    void aBatchNamesItsBadCell() {
        double[] temperatures = new double[12];
        Arrays.fill(temperatures, 1);
        double[] f = new double[120];
        try (CollisionOperator operator = CollisionOperator.of(SMALL)) {
            f[94] = Double.NEGATIVE_INFINITY;
            assertRefused(
                    () -> operator.collideCells(temperatures, f, new double[120]),
                    "f[94] is -Infinity: coefficient 4 of cell 9");
            f[90] = 1e200;
            f[94] = 1e200;
            assertThatExceptionOfType(ArithmeticException.class)
                    .isThrownBy(() -> operator.collideCells(temperatures, f, new double[120]))
                    .withMessageContaining("the result of cell 9 overflows");
        }
    }

    @Test
    void aSpecIsSmallAndSurvivesSerialisation() throws Exception {
        OperatorSpec spec = new OperatorSpec(CollisionKernel.of(0.5, cosine -> 2 + cosine * cosine), Basis.of(6));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(spec);
        }
        OperatorSpec copy =
                (OperatorSpec) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        double[] f = Draws.state(new Random(1), spec.basis());
        assertThat(bytes.size()).isLessThan(2000);
        assertThat(copy).isEqualTo(spec).hasSameHashCodeAs(spec);
        assertThat(Evaluations.collide(copy, f)).isEqualTo(Evaluations.collide(spec, f));
    }
}
