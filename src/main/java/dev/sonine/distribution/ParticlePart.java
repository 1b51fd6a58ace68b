package dev.sonine.distribution;

import dev.sonine.polynomial.OrthonormalFamily;

/** A sum of point masses. Their coefficients are their own moments, so mass, momentum and energy are kept. */
final class ParticlePart implements Part {
    /** Sums are collected in blocks of this many terms, and the blocks added with compensation. */
    private static final int BLOCK = 128;

    private final Particles particles;
    private final Outline outline;

    ParticlePart(Particles particles) {
        this.particles = particles;
        outline = outlineOf(particles);
    }

    /** Takes two passes: for the mean, and then for the moments about it. */
    static Outline outlineOf(Particles particles) {
        double[] first = sums(particles, 4, (sums, vx, vy, vz, weight) -> {
            if (!Double.isFinite(vx + vy + vz + weight)) {
                throw new IllegalArgumentException(
                        "the velocity (" + vx + ", " + vy + ", " + vz + ") with weight " + weight + " is not finite");
            }
            sums[0] += weight;
            sums[1] += weight * vx;
            sums[2] += weight * vy;
            sums[3] += weight * vz;
        });
        double density = first[0];
        if (!(density > 0) || !Double.isFinite(density)) {
            throw new IllegalArgumentException("the data must have a positive density, not " + density);
        }
        Outline mean = new Outline(density, first[1] / density, first[2] / density, first[3] / density, 0, 0);
        double[] second = sums(particles, 3, (sums, vx, vy, vz, weight) -> {
            double square = mean.squaredDistanceTo(vx, vy, vz);
            double sixth = square * square * square;
            sums[0] += weight * square;
            sums[1] += Math.max(0, weight) * sixth * sixth;
            sums[2] += Math.max(0, weight) * sixth * sixth * square;
        });
        // Moments this high see only the hottest part. Their ratio is 13 T for a Gaussian along a line, and 15 T in
        // space.
        double hottest = second[1] > 0 ? second[2] / (13 * second[1]) : 0;
        return new Outline(density, mean.vx(), mean.vy(), mean.vz(), second[0] / (3 * density), hottest);
    }

    @Override
    public Outline outline() {
        return outline;
    }

    @Override
    public double[] coefficients(Basis basis, Frame frame) {
        int side = basis.order() + 1;
        double speed = frame.thermalSpeed();
        double[][] hermite = new double[3][side];
        boolean total = basis.space() == Space.TOTAL;
        double[] cube = sums(particles, side * side * side, (sums, vx, vy, vz, weight) -> {
            OrthonormalFamily.hermite().values((vx - frame.vx()) / speed, hermite[0]);
            OrthonormalFamily.hermite().values((vy - frame.vy()) / speed, hermite[1]);
            OrthonormalFamily.hermite().values((vz - frame.vz()) / speed, hermite[2]);
            for (int i = 0; i < side; i++) {
                for (int j = 0; j < (total ? side - i : side); j++) {
                    double factor = weight * hermite[0][i] * hermite[1][j];
                    for (int k = 0, end = total ? side - i - j : side; k < end; k++) {
                        sums[(i * side + j) * side + k] += factor * hermite[2][k];
                    }
                }
            }
        });
        return Cube.coefficients(basis, cube);
    }

    @FunctionalInterface
    private interface Term {
        void add(double[] sums, double vx, double vy, double vz, double weight);
    }

    private static double[] sums(Particles particles, int size, Term term) {
        double[] total = new double[size];
        double[] block = new double[size];
        int[] inBlock = {0};
        Runnable flush = () -> {
            for (int i = 0; i < size; i++) {
                double sum = total[i] + block[i];
                // What the addition lost starts the next block.
                block[i] -= sum - total[i];
                total[i] = sum;
            }
            inBlock[0] = 0;
        };
        particles.forEach((vx, vy, vz, weight) -> {
            term.add(block, vx, vy, vz, weight);
            if (++inBlock[0] == BLOCK) {
                flush.run();
            }
        });
        flush.run();
        return total;
    }
}
