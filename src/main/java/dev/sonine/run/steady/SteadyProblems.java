package dev.sonine.run.steady;

import dev.sonine.report.Page;
import dev.sonine.store.ResultFiles;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Steady problems that differ in one number, as shocks do in their Mach number. {@link SteadyList} solves them. */
public interface SteadyProblems<R extends SteadyResult> {
    /**
     * How messages and records speak of them.
     *
     * @param plural as in "shocks"; also their key in run.json
     * @param parameter what stands before a value, as in "Mach"
     * @param key the same in run.json and in the names of files
     * @param keys those to change after a failure
     */
    record Words(String plural, String parameter, String key, String keys) {}

    Words words();

    ResultFiles files();

    /** Rising, and one at least. */
    List<Double> values();

    /** A line about what they share. */
    String describe();

    /**
     * Solves one of them.
     *
     * @param pool null for one thread
     * @param progress takes a line after each step, and throws to cancel
     * @throws dev.sonine.collision.SolverException with a sentence that names the problem, if no result can be trusted
     */
    R solve(double value, @Nullable ForkJoinPool pool, Consumer<String> progress);

    /** The plots of a list's report. */
    List<Page.Panel> panels(List<R> results);
}
