package dev.sonine.distribution;

/** Weighted velocities that can be gone through more than once, so that they need not fit in memory. */
@FunctionalInterface
public interface Particles {
    /** Takes one particle. */
    @FunctionalInterface
    interface Sink {
        /** The weight is the density that the particle stands for. */
        void accept(double vx, double vy, double vz, double weight);
    }

    /** Gives the sink every particle, the same ones each time. */
    void forEach(Sink sink);
}
