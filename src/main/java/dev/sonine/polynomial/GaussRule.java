package dev.sonine.polynomial;

/** A Gauss quadrature rule, its nodes ascending. {@link OrthonormalFamily#gaussRule} makes one. */
public final class GaussRule {
    private final double[] nodes;
    private final double[] weights;

    private GaussRule(double[] nodes, double[] weights) {
        this.nodes = nodes;
        this.weights = weights;
    }

    public int size() {
        return nodes.length;
    }

    public double node(int index) {
        return nodes[index];
    }

    public double weight(int index) {
        return weights[index];
    }

    /**
     * Bisects for the eigenvalues of the Jacobi matrix and takes each weight from the Christoffel sum. Unlike squared
     * eigenvector components, that keeps the tiny outer weights accurate relative to their own size.
     */
    static GaussRule fromRecurrence(double[] a, double[] b, double weightIntegral, boolean symmetric) {
        int size = a.length;
        double[] nodes = new double[size];
        double[] weights = new double[size];
        double radius = 0;
        for (int n = 0; n < size; n++) {
            radius = Math.max(radius, Math.abs(a[n]) + b[n] + b[n + 1]);
        }
        for (int k = size - 1; k >= 0; k--) {
            int mirror = size - 1 - k;
            if (symmetric && k <= mirror) {
                nodes[k] = k == mirror ? 0 : -nodes[mirror];
            } else {
                nodes[k] = eigenvalue(a, b, k, radius);
            }
            weights[k] = weightIntegral / christoffelSum(a, b, nodes[k]);
        }
        return new GaussRule(nodes, weights);
    }

    private static double eigenvalue(double[] a, double[] b, int index, double radius) {
        double low = -radius;
        double high = radius;
        double middle = 0;
        while (low < middle && middle < high) {
            if (eigenvaluesBelow(a, b, middle) > index) {
                high = middle;
            } else {
                low = middle;
            }
            middle = (low + high) / 2;
        }
        return middle;
    }

    /** Sturm's count: the negative pivots of the shifted matrix. */
    private static int eigenvaluesBelow(double[] a, double[] b, double x) {
        int count = 0;
        double pivot = 1;
        for (int n = 0; n < a.length; n++) {
            pivot = a[n] - x - b[n] * b[n] / pivot;
            if (pivot < 0) {
                count++;
            }
        }
        return count;
    }

    private static double christoffelSum(double[] a, double[] b, double x) {
        double previous = 0;
        double current = 1;
        double sum = 0;
        for (int n = 0; n < a.length; n++) {
            sum += current * current;
            double next = ((x - a[n]) * current - b[n] * previous) / b[n + 1];
            previous = current;
            current = next;
        }
        return sum;
    }
}
