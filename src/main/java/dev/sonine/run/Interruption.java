package dev.sonine.run;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** On Ctrl-C or SIGTERM, holds the JVM's exit for a moment, so that a run can finish its step and save it. */
public final class Interruption implements AutoCloseable {
    /** After this a run's last checkpoint must do. */
    private static final int USUAL_SECONDS = 5;

    private final int seconds;
    private final CountDownLatch saved = new CountDownLatch(1);
    private final Thread hook = new Thread(this::holdExit);
    private final CompletableFuture<Boolean> request = new CompletableFuture<>();

    Interruption() {
        this(USUAL_SECONDS);
    }

    /** @param seconds the longest that the exit is held */
    public Interruption(int seconds) {
        this.seconds = seconds;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    public boolean requested() {
        return request.isDone();
    }

    /** Runs work whose steps are too long to wait for. Empty at once on an interruption, which abandons it. */
    public <T> Optional<T> await(Supplier<T> work) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(
                work, task -> Thread.ofPlatform().daemon().start(task));
        try {
            CompletableFuture.anyOf(request, result).join();
            return result.state() == Future.State.SUCCESS ? Optional.of(result.join()) : Optional.empty();
        } catch (CompletionException e) {
            if (requested()) {
                return Optional.empty();
            }
            switch (e.getCause()) {
                case RuntimeException cause -> throw cause;
                case Error cause -> throw cause;
                case null, default -> throw e;
            }
        }
    }

    private void holdExit() {
        request.complete(true);
        try {
            saved.await(seconds, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        saved.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook is running, and has just been let go.
        }
    }
}
