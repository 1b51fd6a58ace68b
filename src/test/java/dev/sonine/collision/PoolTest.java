package dev.sonine.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.sonine.Draws;
import dev.sonine.algorithm.Workers;
import dev.sonine.distribution.Basis;
import dev.sonine.gas.CollisionKernel;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

/** An operator on a pool that its host keeps busy, interrupts or shuts down. */
class PoolTest {
    private static final OperatorSpec SPEC = new OperatorSpec(CollisionKernel.hardSpheres(), Basis.of(11));
    private static final int CELLS = 40;

    private final double[] temperatures = new Random(1).doubles(CELLS, 1, 2).toArray();
    private final double[] f = Draws.numbers(new Random(2), CELLS * SPEC.basis().size());

    private double[] rates(CollisionOperator operator) {
        double[] q = new double[f.length];
        operator.collideCells(temperatures, f, q);
        // A copy, in which a helper that writes late leaves a hole.
        return q.clone();
    }

    @Test
    void aCallFromInsideAPoolThatIsShutDownGivesItsWholeResult() throws Exception {
        double[] expected;
        try (CollisionOperator alone = CollisionOperator.of(SPEC)) {
            expected = rates(alone);
        }
        for (int attempt = 0; attempt < 12; attempt++) {
            try (ForkJoinPool pool = new ForkJoinPool(4);
                    CollisionOperator operator = CollisionOperator.of(SPEC, pool)) {
                CountDownLatch started = new CountDownLatch(1);
                CompletableFuture<double[]> result = new CompletableFuture<>();
                pool.execute(() -> {
                    started.countDown();
                    result.complete(rates(operator));
                });
                started.await();
                TimeUnit.MICROSECONDS.sleep(200L * attempt);
                pool.shutdownNow();
                assertThat(result.get(2, TimeUnit.MINUTES)).isEqualTo(expected);
                assertThat(rates(operator)).as("on the dead pool").isEqualTo(expected);
            }
        }
    }

    @Test
    void aLoopOutwaitsItsHelperThroughAFailureAndAnInterrupt() {
        Thread caller = Thread.currentThread();
        Semaphore helperIsIn = new Semaphore(0);
        AtomicBoolean helperIsDone = new AtomicBoolean();
        try (ForkJoinPool pool = new ForkJoinPool(2)) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> new Workers<>(Object::new, pool).forEach(2, true, (_, _) -> {
                        if (Thread.currentThread().equals(caller)) {
                            helperIsIn.acquireUninterruptibly();
                            caller.interrupt();
                            throw new IllegalStateException("the caller's task fails");
                        }
                        helperIsIn.release();
                        LockSupport.parkNanos(50_000_000);
                        helperIsDone.set(true);
                    }))
                    .withMessage("the caller's task fails");
            assertThat(helperIsDone).isTrue();
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void helpersDoNotPileUpInABusyPool() {
        Semaphore busy = new Semaphore(0);
        Semaphore release = new Semaphore(0);
        try (ForkJoinPool pool = new ForkJoinPool(3);
                CollisionOperator operator = CollisionOperator.of(new OperatorSpec(SPEC.kernel(), Basis.of(2)), pool)) {
            for (int i = 0; i < 3; i++) {
                pool.execute(() -> {
                    busy.release();
                    release.acquireUninterruptibly();
                });
            }
            busy.acquireUninterruptibly(3);
            for (int call = 0; call < 200; call++) {
                operator.collideCells(temperatures, new double[10 * CELLS], new double[10 * CELLS]);
            }
            long queued = pool.getQueuedSubmissionCount() + pool.getQueuedTaskCount();
            release.release(3);
            assertThat(queued).isEqualTo(2);
        }
    }
}
