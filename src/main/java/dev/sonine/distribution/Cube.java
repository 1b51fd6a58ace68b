package dev.sonine.distribution;

import dev.sonine.polynomial.OrthonormalFamily;
import java.util.Arrays;

/** Three-index arrays, last index fastest, and maps that act on one index at a time. A map is {@code map[in][out]}. */
final class Cube {
    private Cube() {}

    static double[] of(Basis basis, double[] coefficients) {
        int side = basis.order() + 1;
        double[] cube = new double[side * side * side];
        scatter(basis, coefficients, cube);
        return cube;
    }

    static double[] coefficients(Basis basis, double[] cube) {
        double[] coefficients = new double[basis.size()];
        gather(basis, cube, coefficients);
        return coefficients;
    }

    static void scatter(Basis basis, double[] coefficients, double[] cube) {
        Arrays.fill(cube, 0);
        Basis full = basis.velocities().full();
        for (int index = 0; index < full.size(); index++) {
            cube[position(full, index)] = basis.coefficient(
                    coefficients, 0, full.degree(index, 0), full.degree(index, 1), full.degree(index, 2));
        }
    }

    static void gather(Basis basis, double[] cube, double[] coefficients) {
        for (int index = 0; index < basis.size(); index++) {
            coefficients[index] = cube[position(basis, index)];
        }
    }

    private static int position(Basis basis, int index) {
        int side = basis.order() + 1;
        return (basis.degree(index, 0) * side + basis.degree(index, 1)) * side + basis.degree(index, 2);
    }

    /** Applies a map to each of the three indices. */
    static double[] map(double[] cube, double[][]... maps) {
        double[] current = cube;
        for (double[][] map : maps) {
            double[] next = new double[Math.multiplyExact(current.length / map.length, map[0].length)];
            mapFirstIndex(map, current, next);
            current = next;
        }
        return current;
    }

    /** Maps the first index and makes it the last, so that three calls restore the order. */
    static void mapFirstIndex(double[][] map, double[] from, double[] to) {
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
    static double[][] hermiteMap(int order, double[] points, double[] factors) {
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
    static void addProduct(double factor, double[] first, double[] second, double[] third, double[] cube) {
        int at = 0;
        for (double x : first) {
            for (double y : second) {
                for (double z : third) {
                    cube[at++] += factor * x * y * z;
                }
            }
        }
    }

    static double[][] transpose(double[][] map) {
        double[][] transposed = new double[map[0].length][map.length];
        for (int in = 0; in < map.length; in++) {
            for (int out = 0; out < transposed.length; out++) {
                transposed[out][in] = map[in][out];
            }
        }
        return transposed;
    }

    /** Velocities along an axis in a frame's own measure ξ. */
    static double[] scaled(Frame frame, int axis, double[] velocities) {
        return Arrays.stream(velocities)
                .map(velocity -> (velocity - frame.velocity(axis)) / frame.thermalSpeed())
                .toArray();
    }
}
