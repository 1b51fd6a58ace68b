package dev.sonine.distribution;

/** One term of a {@link Start}. */
interface Part {
    /**
     * What the choice of a frame needs to know.
     *
     * @param hottest the temperature of the hottest Maxwellian in the part, along any axis
     */
    record Outline(double density, double vx, double vy, double vz, double temperature, double hottest) {
        double squaredDistanceTo(double x, double y, double z) {
            return (vx - x) * (vx - x) + (vy - y) * (vy - y) + (vz - z) * (vz - z);
        }
    }

    Outline outline();

    SpeedMoments speedMoments(double[] centre);

    double[] coefficients(Basis basis, Frame frame);
}
