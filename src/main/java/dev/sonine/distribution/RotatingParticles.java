package dev.sonine.distribution;

/** {@link Particles} that are molecules, each with a rotational energy. */
@FunctionalInterface
public interface RotatingParticles {
    /** Takes one particle. */
    @FunctionalInterface
    interface Sink {
        /**
         * The energy is that of one molecule's rotation over its mass, and the weight is the density that the particle
         * stands for.
         */
        void accept(double vx, double vy, double vz, double energy, double weight);
    }

    /** Gives the sink every particle, the same ones each time. */
    void forEach(Sink sink);
}
