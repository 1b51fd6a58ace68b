package dev.sonine.channel.sweep;

/** The loops over stretches of arrays that the solver shares, so that the JIT compiles each once, and early. */
public final class ArrayLoops {
    private ArrayLoops() {}

    /** {@code out += factor in}. */
    public static void add(double factor, double[] in, int from, double[] out, int to, int length) {
        for (int i = 0; i < length; i++) {
            out[to + i] += factor * in[from + i];
        }
    }

    public static void add(double factor, double[] in, double[] out) {
        add(factor, in, 0, out, 0, out.length);
    }

    /** {@code out *= factors}. */
    public static void multiply(double[] factors, double[] out, int to) {
        for (int i = 0; i < factors.length; i++) {
            out[to + i] *= factors[i];
        }
    }

    public static void scale(double factor, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
    }

    public static double dot(double[] a, int first, double[] b, int second, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[first + i] * b[second + i];
        }
        return sum;
    }

    public static double dot(double[] a, double[] b) {
        return dot(a, 0, b, 0, a.length);
    }
}
