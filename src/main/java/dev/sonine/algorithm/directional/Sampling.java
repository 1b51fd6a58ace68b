package dev.sonine.algorithm.directional;

import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.distribution.Basis;
import dev.sonine.simd.Allocator;
import dev.sonine.simd.Regions;
import dev.sonine.simd.Vectors;
import java.util.function.Supplier;

/**
 * All of the directional algorithm that depends on the symmetry: the directions, steps 1 and 2, and the fit. It sees
 * one block of a state at a time, and knows nothing of the kernels or the masses. It is cheap until it is built.
 */
interface Sampling {
    /** One evaluator's way from a block to its turned copies, and from its moments to its rates. */
    interface Sampler {
        /** Keeps a block as one of its states. */
        void load(double[] c, int state);

        /** Steps 1 and 2, from a loaded block to a {@link PolarLayout} in a worker's scratch. Threads may share it. */
        void turn(int state, int group, Vectors work, int to);

        /**
         * One of the {@link #fitTasks}, which threads may share.
         *
         * @param from the {@link Sampling#moment moments} of the first group in {@code own}
         * @param stride from one group to the next
         */
        void fit(int task, Vectors own, int from, int stride, Vectors work);

        /** Writes a multiple of the rates that the tasks have fitted. */
        void store(double factor, double[] q);

        /** For the full basis. */
        SphericalState sphericalState();
    }

    /**
     * The sampling for the symmetry of a basis.
     *
     * @param states how many blocks a sampler keeps
     * @param scratch of a worker, in which the sampling reserves what it needs
     */
    static Sampling of(Basis basis, int states, Allocator allocator, Regions scratch) {
        return switch (basis.symmetry()) {
            case NONE, MIRROR -> new SpiralSampling(basis, states, allocator, scratch);
            case AXIS, SPHERE -> new MeridianSampling(basis, states, allocator, scratch);
        };
    }

    /** Among the N + 1 moments {@code m_D}, the even degrees come before the odd ones. */
    static int moment(int order, int degree) {
        return degree % 2 * (order / 2 + 1) + degree / 2;
    }

    PolarLayout polar();

    /** The vectors of directions. */
    int groups();

    /** Whether the state is round about the directions of a group, so that it has only the order m = 0. */
    boolean isRound(int group);

    int fitTasks();

    /** False if an evaluation is over before a helper thread wakes. */
    boolean worthSharing();

    Footprint tables();

    /** What each sampler adds. */
    Footprint sampler();

    /** Computes the tables, and returns a source of samplers that share them. */
    Supplier<Sampler> build();
}
