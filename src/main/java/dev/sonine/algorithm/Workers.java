package dev.sonine.algorithm;

import java.util.ArrayDeque;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on the calling thread and, if there is one, a pool, lending each thread scratch of type S. A task
 * writes to a place of its own, so the result does not depend on who ran what.
 */
public final class Workers<S> {
    /** Parking and waking cost about as long as this, so a shorter wait is spent spinning. */
    private static final long SPIN_NANOS = 100_000;

    @FunctionalInterface
    public interface Task<S> {
        void run(int index, S scratch);
    }

    private final Supplier<S> factory;
    private final @Nullable ForkJoinPool pool;
    private final ArrayDeque<S> idle = new ArrayDeque<>();

    public Workers(Supplier<S> factory, @Nullable ForkJoinPool pool) {
        this.factory = factory;
        this.pool = pool;
    }

    /** Scratch is made on demand and kept, so there are as many as threads have ever been at work together. */
    public S borrow() {
        synchronized (idle) {
            if (!idle.isEmpty()) {
                return idle.pop();
            }
        }
        return factory.get();
    }

    public void giveBack(S scratch) {
        synchronized (idle) {
            idle.push(scratch);
        }
    }

    public boolean canShare(int tasks) {
        return pool != null && pool.getParallelism() > 1 && tasks > 1;
    }

    public void forEach(int tasks, boolean share, Task<S> task) {
        if (share && pool != null && canShare(tasks)) {
            new SharedLoop(tasks, task).run(pool);
            return;
        }
        S scratch = borrow();
        try {
            for (int index = 0; index < tasks; index++) {
                task.run(index, scratch);
            }
        } finally {
            giveBack(scratch);
        }
    }

    /** The caller starts at once and helpers join as they wake, so a busy or slow pool never holds it up. */
    private final class SharedLoop {
        private final int tasks;
        private final Task<S> task;
        private final AtomicInteger next = new AtomicInteger();

        SharedLoop(int tasks, Task<S> task) {
            this.tasks = tasks;
            this.task = task;
        }

        void run(ForkJoinPool helpersPool) {
            Helper[] helpers = new Helper[Math.min(helpersPool.getParallelism(), tasks) - 1];
            int started = 0;
            try {
                for (; started < helpers.length; started++) {
                    AtomicBoolean claimed = new AtomicBoolean();
                    helpers[started] = new Helper(claimed, helpersPool.submit(() -> {
                        if (claimed.compareAndSet(false, true)) {
                            drain();
                        }
                    }));
                }
                drain();
            } finally {
                // Even after a failure, no helper may still be writing when the caller's buffers are reused.
                next.set(tasks);
                for (int i = 0; i < started; i++) {
                    helpers[i].await();
                }
            }
            for (Helper helper : helpers) {
                helper.rethrow();
            }
        }

        private void drain() {
            S scratch = borrow();
            try {
                for (int index = next.getAndIncrement(); index < tasks; index = next.getAndIncrement()) {
                    task.run(index, scratch);
                }
            } finally {
                giveBack(scratch);
            }
        }
    }

    private record Helper(AtomicBoolean claimed, ForkJoinTask<?> future) {
        void await() {
            if (claimed.compareAndSet(false, true)) {
                return;
            }
            for (long start = System.nanoTime(); !future.isDone() && System.nanoTime() - start < SPIN_NANOS; ) {
                Thread.onSpinWait();
            }
            future.quietlyJoin();
        }

        void rethrow() {
            if (future.isCompletedAbnormally() && !future.isCancelled()) {
                future.join();
            }
        }
    }
}
