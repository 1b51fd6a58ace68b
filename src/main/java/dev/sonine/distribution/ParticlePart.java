package dev.sonine.distribution;

import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.polynomial.SpeedMoments;

/** A sum of point masses. Their coefficients are their own moments, so mass, momentum and energy are kept. */
final class ParticlePart implements Part {
    /** Sums are collected in blocks of this many terms, and the blocks added with compensation. */
    private static final int BLOCK = 128;

    /** A centre this close to the mean, as a share of the temperature, needs no pass of its own. */
    private static final double SAME_CENTRE = 1e-20;

    private final Particles particles;
    private final Outline outline;
    private final SpeedMoments aboutMean;

    /** The corners of a box that holds every particle of positive weight. */
    private final double[] lower = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};

    private final double[] upper = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};

    /** Takes two passes: for the mean, and then for the moments about it. */
    ParticlePart(Particles particles) {
        this.particles = particles;
        double[] first = sums(particles, 4, (sums, vx, vy, vz, weight) -> {
            if (!Double.isFinite(vx + vy + vz + weight)) {
                throw new IllegalArgumentException(
                        "the velocity (" + vx + ", " + vy + ", " + vz + ") with weight " + weight + " is not finite");
            }
            sums[0] += weight;
            sums[1] += weight * vx;
            sums[2] += weight * vy;
            sums[3] += weight * vz;
            if (weight > 0) {
                enclose(0, vx);
                enclose(1, vy);
                enclose(2, vz);
            }
        });
        double density = first[0];
        if (!(density > 0) || !Double.isFinite(density)) {
            throw new IllegalArgumentException("the data must have a positive density, not " + density);
        }
        double[] mean = {first[1] / density, first[2] / density, first[3] / density};
        double[] second = sumsAbout(mean);
        aboutMean = SpeedMoments.of(second, reach(mean));
        // Moments this high see only the hottest part. Their ratio is 13 T for a Gaussian along a line, and 15 T in
        // space.
        outline = new Outline(
                density, mean[0], mean[1], mean[2], second[second.length - 1] / (3 * density), aboutMean.ratio(7) / 13);
    }

    private void enclose(int axis, double velocity) {
        lower[axis] = Math.min(lower[axis], velocity);
        upper[axis] = Math.max(upper[axis], velocity);
    }

    /** A squared distance from the centre that no particle passes, so that no power overflows in this unit. */
    private double reach(double[] centre) {
        double reach = Double.MIN_NORMAL;
        for (int axis = 0; axis < 3; axis++) {
            double farthest = Math.max(upper[axis] - centre[axis], centre[axis] - lower[axis]);
            reach += farthest * farthest;
        }
        return reach;
    }

    /** The speed moments of the positive weights, in units of the reach; and last, {@code ∫ |v - V|² f} of all. */
    private double[] sumsAbout(double[] centre) {
        Outline point = new Outline(0, centre[0], centre[1], centre[2], 0, 0);
        double unit = reach(centre);
        return sums(particles, SpeedMoments.HIGHEST + 2, (sums, vx, vy, vz, weight) -> {
            double square = point.squaredDistanceTo(vx, vy, vz);
            double scaled = square / unit;
            double term = weight;
            for (int k = 0; k <= SpeedMoments.HIGHEST && term > 0; k++) {
                sums[k] += term;
                term *= scaled;
            }
            sums[SpeedMoments.HIGHEST + 1] += weight * square;
        });
    }

    @Override
    public Outline outline() {
        return outline;
    }

    @Override
    public SpeedMoments speedMoments(double[] centre) {
        return outline.squaredDistanceTo(centre[0], centre[1], centre[2]) <= SAME_CENTRE * outline.temperature()
                ? aboutMean
                : SpeedMoments.of(sumsAbout(centre), reach(centre));
    }

    @Override
    public double[] coefficients(Basis basis, Frame frame) {
        return coefficients(particles, basis, frame);
    }

    static double[] coefficients(Particles particles, Basis basis, Frame frame) {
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
        return basis.modes().fromCube(cube);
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
