package dev.sonine.system;

/** All pair terms of a system, as one term that keeps its tables when the frames change. */
public interface Collisions extends Term, AutoCloseable {
    /** Takes the same blocks in other frames, with their densities. */
    void moveTo(KineticSystem system, double[] densities);

    /** Adds Q(M) for the Maxwellians that the blocks are read around. In one frame they agree, and it is zero. */
    default void addRatesOfMaxwellians(KineticSystem system, double[] densities, double[] rates) {}

    @Override
    void close();
}
