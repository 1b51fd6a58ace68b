package dev.sonine.cli;

import dev.sonine.collision.MixtureOperator;
import dev.sonine.collision.MixtureSpec;
import dev.sonine.io.text.InputException;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --threads} option, and the pool that it stands for. */
final class Threads {
    private static final int MAX = 1024;

    @Option(
            names = "--threads",
            paramLabel = "T",
            description = "Threads to use (default: all processors). Results do not depend on it.")
    int count = Runtime.getRuntime().availableProcessors();

    private @Nullable ForkJoinPool pool;

    MixtureOperator operator(MixtureSpec spec) {
        return count == 1 ? MixtureOperator.of(spec) : MixtureOperator.of(spec, pool());
    }

    /** Null if the calling thread works alone. */
    @Nullable
    ForkJoinPool helpers() {
        return count == 1 ? null : pool();
    }

    void check() {
        if (count < 1 || count > MAX) {
            throw new InputException("--threads must be from 1 to " + MAX + ", not " + count);
        }
    }

    /** The pool's threads are daemons, and end when they have been idle for a while. */
    ForkJoinPool pool() {
        check();
        if (pool == null) {
            pool = new ForkJoinPool(count);
        }
        return pool;
    }
}
