package dev.sonine.run;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** On Ctrl-C or SIGTERM, holds the JVM's exit for a moment, so that a run can finish its step and save it. */
final class Interruption implements AutoCloseable {
    /** After this the last checkpoint must do. */
    private static final long PATIENCE_SECONDS = 5;

    private final CountDownLatch saved = new CountDownLatch(1);
    private final Thread hook = new Thread(this::holdExit);
    private volatile boolean requested;

    Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    boolean requested() {
        return requested;
    }

    private void holdExit() {
        requested = true;
        try {
            saved.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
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
