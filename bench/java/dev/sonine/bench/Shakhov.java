package dev.sonine.bench;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import dev.sonine.grid.Velocities;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The rates of Shakhov's model on a uniform cube, as fast as we can make them: one pass for the moments, and one that
 * writes, with a Maxwellian that is a product of three and so needs no exponential at a node. It does not conserve.
 */
final class Shakhov {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final double PRANDTL = 2.0 / 3;
    private static final double VISCOSITY_INDEX = 0.81;

    private final int size;
    private final double[] nodes;
    private final double volume;

    /** For one slab, by node of axis 2: the sums over axis 1 of f times the powers 0 to 3 of its velocity. */
    private final double[][] columns;

    /** The sums with the powers of the three components, up to a total of 3. */
    private final double[][][] sums = new double[4][4][4];

    private final double[] velocity = new double[3];
    private final double[] heatFlux = new double[3];

    /** By axis and node: the Gaussian, {@code c²/T}, and {@code c q} with Shakhov's factor. */
    private final double[][] gaussians;

    private final double[][] squares;
    private final double[][] tilts;

    Shakhov(Velocities cube) {
        size = cube.size(0);
        nodes = cube.nodes(0);
        volume = Math.pow(cube.weights(0)[0], 3);
        columns = new double[4][size];
        gaussians = new double[3][size];
        squares = new double[3][size];
        tilts = new double[3][size];
    }

    void collide(double[] f, double[] q) {
        for (int first = 0; first < f.length; first += size * size * size) {
            sum(f, first);
            double density = sums[0][0][0] * volume;
            double temperature = fit(density);
            double rate = density * Math.pow(temperature, 1 - VISCOSITY_INDEX);
            for (int i = 0; i < size; i++) {
                write(f, q, first + i * size * size, i, rate, density * Math.pow(2 * Math.PI * temperature, -1.5));
            }
        }
    }

    private void sum(double[] f, int first) {
        for (double[][] plane : sums) {
            for (double[] row : plane) {
                Arrays.fill(row, 0);
            }
        }
        for (int i = 0; i < size; i++) {
            sumRows(f, first + i * size * size);
            for (int b = 0; b < 4; b++) {
                sumColumns(b, nodes[i]);
            }
        }
    }

    private void sumRows(double[] f, int slab) {
        int lanes = SPECIES.length();
        for (int k = 0; k < size; k += 2 * lanes) {
            DoubleVector a0 = zero(SPECIES), a1 = a0, a2 = a0, a3 = a0, b0 = a0, b1 = a0, b2 = a0, b3 = a0;
            for (int j = 0; j < size; j++) {
                DoubleVector y = broadcast(SPECIES, nodes[j]);
                DoubleVector square = y.mul(y);
                DoubleVector cube = square.mul(y);
                DoubleVector a = fromArray(SPECIES, f, slab + j * size + k);
                DoubleVector b = fromArray(SPECIES, f, slab + j * size + k + lanes);
                a0 = a.add(a0);
                a1 = a.fma(y, a1);
                a2 = a.fma(square, a2);
                a3 = a.fma(cube, a3);
                b0 = b.add(b0);
                b1 = b.fma(y, b1);
                b2 = b.fma(square, b2);
                b3 = b.fma(cube, b3);
            }
            a0.intoArray(columns[0], k);
            a1.intoArray(columns[1], k);
            a2.intoArray(columns[2], k);
            a3.intoArray(columns[3], k);
            b0.intoArray(columns[0], k + lanes);
            b1.intoArray(columns[1], k + lanes);
            b2.intoArray(columns[2], k + lanes);
            b3.intoArray(columns[3], k + lanes);
        }
    }

    private void sumColumns(int b, double x) {
        DoubleVector s0 = zero(SPECIES), s1 = s0, s2 = s0, s3 = s0;
        for (int k = 0; k < size; k += SPECIES.length()) {
            DoubleVector z = fromArray(SPECIES, nodes, k);
            DoubleVector term = fromArray(SPECIES, columns[b], k);
            s0 = term.add(s0);
            s1 = term.fma(z, s1);
            s2 = term.mul(z).fma(z, s2);
            s3 = term.mul(z).mul(z).fma(z, s3);
        }
        add(b, 0, x, s0.reduceLanes(VectorOperators.ADD));
        add(b, 1, x, s1.reduceLanes(VectorOperators.ADD));
        add(b, 2, x, s2.reduceLanes(VectorOperators.ADD));
        add(b, 3, x, s3.reduceLanes(VectorOperators.ADD));
    }

    private void add(int b, int c, double x, double term) {
        for (int a = 0; a + b + c < 4; a++, term *= x) {
            sums[a][b][c] += term;
        }
    }

    /** The mean of up to three components, where 3 stands for none. */
    private double mean(int i, int j, int k) {
        return sums[count(0, i, j, k)][count(1, i, j, k)][count(2, i, j, k)] / sums[0][0][0];
    }

    private static int count(int axis, int i, int j, int k) {
        return (i == axis ? 1 : 0) + (j == axis ? 1 : 0) + (k == axis ? 1 : 0);
    }

    private double fit(double density) {
        double temperature = 0;
        for (int d = 0; d < 3; d++) {
            velocity[d] = mean(d, 3, 3);
            temperature += (mean(d, d, 3) - velocity[d] * velocity[d]) / 3;
        }
        for (int d = 0; d < 3; d++) {
            heatFlux[d] = 0;
            for (int e = 0; e < 3; e++) {
                double u = velocity[e];
                heatFlux[d] += density
                        / 2
                        * (mean(d, e, e) - 2 * u * mean(d, e, 3) - velocity[d] * (mean(e, e, 3) - 2 * u * u));
            }
            for (int i = 0; i < size; i++) {
                double c = nodes[i] - velocity[d];
                squares[d][i] = c * c / temperature;
                gaussians[d][i] = Math.exp(-squares[d][i] / 2);
                tilts[d][i] = (1 - PRANDTL) * c * heatFlux[d] / (5 * density * temperature * temperature);
            }
        }
        return temperature;
    }

    private void write(double[] f, double[] q, int slab, int i, double rate, double peak) {
        DoubleVector loss = broadcast(SPECIES, -rate);
        DoubleVector one = broadcast(SPECIES, 1);
        double[] gaussian = gaussians[2];
        double[] square = squares[2];
        double[] tilt = tilts[2];
        for (int j = 0; j < size; j++) {
            DoubleVector height = broadcast(SPECIES, rate * peak * gaussians[0][i] * gaussians[1][j]);
            DoubleVector rowSquare = broadcast(SPECIES, squares[0][i] + squares[1][j] - 5);
            DoubleVector rowTilt = broadcast(SPECIES, tilts[0][i] + tilts[1][j]);
            for (int k = 0, at = slab + j * size; k != size; k += SPECIES.length(), at += SPECIES.length()) {
                DoubleVector shape = fromArray(SPECIES, tilt, k)
                        .add(rowTilt)
                        .fma(fromArray(SPECIES, square, k).add(rowSquare), one);
                fromArray(SPECIES, f, at)
                        .fma(loss, fromArray(SPECIES, gaussian, k).mul(height).mul(shape))
                        .intoArray(q, at);
            }
        }
    }
}
