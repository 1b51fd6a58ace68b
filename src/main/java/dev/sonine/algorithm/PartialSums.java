package dev.sonine.algorithm;

import dev.sonine.dense.Dense;
import java.util.Arrays;

/** One result for each task, added up in the order of the tasks, which is what fixes the bits of the total. */
public final class PartialSums {
    /** The most tasks to cut a sum into: enough for a large machine, few enough to keep a result for each. */
    public static final int MAX_TASKS = 128;

    private final double[][] parts;

    public PartialSums(int tasks, int size) {
        parts = new double[tasks][size];
    }

    public double[] part(int task) {
        return parts[task];
    }

    public double[] clearedPart(int task) {
        Arrays.fill(parts[task], 0);
        return parts[task];
    }

    public void sumInto(double[] total) {
        System.arraycopy(parts[0], 0, total, 0, total.length);
        for (int task = 1; task < parts.length; task++) {
            Dense.addScaled(1, parts[task], total);
        }
    }
}
