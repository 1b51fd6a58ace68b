package dev.sonine.algorithm;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on the calling thread and, if there is one, a pool, lending each thread scratch of type S. A task
 * writes to a place of its own, so the result does not depend on who ran what.
 *
 * <p>The caller starts at once and can finish alone, so a pool that is busy, slow or shut down never holds it up. A
 * helper in the pool's queue belongs to no loop: it joins whichever is open when it wakes. So the queue holds a bounded
 * number of them, however many loops pass meanwhile.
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
    private final Queue<SharedLoop> open = new ConcurrentLinkedQueue<>();

    /** Those that are queued or at work. */
    private final AtomicInteger helpers = new AtomicInteger();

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

    /** The most threads that a loop can have, the caller's included. */
    private int threads() {
        return pool == null ? 1 : pool.getParallelism();
    }

    public void forEach(int tasks, boolean share, Task<S> task) {
        forEach(tasks, share ? threads() : 1, task);
    }

    /** Returns or throws only when no thread is in a task any more. */
    public void forEach(int tasks, int threads, Task<S> task) {
        if (pool != null && threads > 1 && tasks > 1) {
            new SharedLoop(tasks, Math.min(threads, tasks), task).run(pool);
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

    private void summon(ForkJoinPool from, int wanted) {
        for (int count = helpers.get(); count < wanted; count = helpers.get()) {
            if (helpers.compareAndSet(count, count + 1)) {
                try {
                    from.execute(() -> help(from));
                } catch (RejectedExecutionException shutDown) {
                    helpers.decrementAndGet();
                    return;
                }
            }
        }
    }

    /** Loops come in quick succession, so a helper waits a moment for the next, unless the pool has other work. */
    private void help(ForkJoinPool from) {
        try {
            long lastBusy = System.nanoTime();
            do {
                if (!open.isEmpty() && helpOpenLoops()) {
                    lastBusy = System.nanoTime();
                }
                Thread.onSpinWait();
            } while (System.nanoTime() - lastBusy < SPIN_NANOS && !from.hasQueuedSubmissions());
        } finally {
            helpers.decrementAndGet();
        }
        // A caller may have counted on this helper just as it was leaving.
        if (open.stream().anyMatch(SharedLoop::wantsHelp)) {
            summon(from, from.getParallelism() - 1);
        }
    }

    private boolean helpOpenLoops() {
        boolean helped = false;
        for (SharedLoop loop : open) {
            helped |= loop.wantsHelp() && loop.join();
        }
        return helped;
    }

    private final class SharedLoop {
        private final int tasks;
        private final int threads;
        private final Task<S> task;
        private final Thread caller = Thread.currentThread();
        private final AtomicInteger next = new AtomicInteger();

        /** A helper counts itself before it takes a task, so none is in one once the tasks are gone and this is 0. */
        private final AtomicInteger joined = new AtomicInteger();

        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        private volatile boolean parked;

        SharedLoop(int tasks, int threads, Task<S> task) {
            this.tasks = tasks;
            this.threads = threads;
            this.task = task;
        }

        void run(ForkJoinPool helpersPool) {
            open.add(this);
            try {
                summon(helpersPool, threads - 1);
                drain();
            } finally {
                next.set(tasks);
                awaitHelpers();
                open.remove(this);
            }
            switch (failure.get()) {
                case null -> {}
                case RuntimeException e -> throw e;
                case Error e -> throw e;
                case Throwable other -> throw new IllegalStateException(other);
            }
        }

        boolean wantsHelp() {
            return next.get() < tasks && joined.get() < threads - 1;
        }

        boolean join() {
            try {
                boolean hasRoom = joined.incrementAndGet() < threads;
                if (hasRoom && next.get() < tasks) {
                    drain();
                }
                return hasRoom;
            } finally {
                if (joined.decrementAndGet() == 0 && parked) {
                    LockSupport.unpark(caller);
                }
            }
        }

        private void drain() {
            try {
                S scratch = borrow();
                try {
                    for (int index = next.getAndIncrement(); index < tasks; index = next.getAndIncrement()) {
                        task.run(index, scratch);
                    }
                } finally {
                    giveBack(scratch);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                next.set(tasks);
            }
        }

        /**
         * An interrupt is kept for the caller, but cannot end the wait: a helper would go on writing to its buffers.
         */
        private void awaitHelpers() {
            for (long start = System.nanoTime(); joined.get() > 0 && System.nanoTime() - start < SPIN_NANOS; ) {
                Thread.onSpinWait();
            }
            boolean interrupted = false;
            parked = true;
            while (joined.get() > 0) {
                LockSupport.park(this);
                interrupted |= Thread.interrupted();
            }
            if (interrupted) {
                caller.interrupt();
            }
        }
    }
}
