package dev.sonine.transform;

import dev.sonine.polynomial.OrthonormalFamily;
import java.util.Arrays;

/** Three-index arrays, last index fastest, and maps that act on one index at a time. A map is {@code map[in][out]}. */
public final class Cube {
    private Cube() {}

    /** Applies a map to each of the three indices. */
    public static double[] map(double[] cube, double[][]... maps) {
        double[] current = cube;
        for (double[][] map : maps) {
            double[] next = new double[Math.multiplyExact(current.length / map.length, map[0].length)];
            mapFirstIndex(map, current, next);
            current = next;
        }
        return current;
    }

    /** Maps the first index and makes it the last, so that three calls restore the order. */
    public static void mapFirstIndex(double[][] map, double[] from, double[] to) {
        int rest = from.length / map.length;
        int outputs = map[0].length;
        Arrays.fill(to, 0);
        for (int other = 0; other < rest; other++) {
            for (int in = 0; in < map.length; in++) {
                double value = from[in * rest + other];
                double[] row = map[in];
                for (int out = 0; value != 0 && out < outputs; out++) {
                    to[other * outputs + out] += value * row[out];
                }
            }
        }
    }

    /** The map from points to degrees: {@code factors[point] h_degree(points[point])}. */
    public static double[][] hermiteMap(int order, double[] points, double[] factors) {
        double[][] map = new double[points.length][order + 1];
        for (int point = 0; point < points.length; point++) {
            // Far out, the polynomial overflows where its Gaussian factor has long been zero.
            if (factors[point] != 0) {
                OrthonormalFamily.hermite().values(points[point], map[point]);
                for (int degree = 0; degree <= order; degree++) {
                    map[point][degree] *= factors[point];
                }
            }
        }
        return map;
    }

    /** Adds a multiple of the outer product of three lists. */
    public static void addProduct(double factor, double[] first, double[] second, double[] third, double[] cube) {
        int at = 0;
        for (double x : first) {
            for (double y : second) {
                for (double z : third) {
                    cube[at++] += factor * x * y * z;
                }
            }
        }
    }
}
