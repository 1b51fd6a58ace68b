package dev.sonine.system;

/** All pair terms of a system, as one term that keeps its tables when the frames change. */
public interface Collisions extends Term, AutoCloseable {
    /** Takes the same blocks in other frames, with their densities. */
    void moveTo(KineticSystem system, double[] densities);

    @Override
    void close();
}
