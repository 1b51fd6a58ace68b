package dev.sonine.system;

import dev.sonine.algorithm.InnerBlocks;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import dev.sonine.simd.Matrix;
import dev.sonine.transform.RadialProduct;
import java.util.Arrays;

/**
 * What collisions with a partner do to a block. The two frames may differ in temperature.
 *
 * @param recoil the partner's share of the pair's mass
 */
public record PairTerm(SpeciesBlock own, SpeciesBlock partner, CollisionKernel kernel, double recoil) {
    /** Frames whose temperatures are this close are one. */
    private static final double ROUND_OFF = 1e-14;

    public boolean isLike() {
        return own.species() == partner.species();
    }

    /** That of the relative velocity, in the two frames. */
    public double variance() {
        return own.frame().temperature() + partner.frame().temperature();
    }

    /** {@code cos² φ} of docs/internals/method.md, which in a common frame is the own share of the pair's mass. */
    public double ownShare() {
        return partner.frame().temperature() / variance();
    }

    /** {@code sin² φ}. */
    public double partnerShare() {
        return own.frame().temperature() / variance();
    }

    /** The matrices {@code K_l}. One gas feels only the even ones, unless some of its molecules are marked. */
    public Matrix[] blocks(boolean oddL) {
        double reach = recoil / partnerShare();
        return Math.abs(reach - 1) < ROUND_OFF
                ? InnerBlocks.at(kernel, own.basis().order(), oddL, variance())
                : InnerBlocks.inOwnFrames(kernel, own.basis().order(), variance(), reach);
    }

    /** A bound on the decay that partners of unit density cause, as if the two frames had one temperature. */
    double norm() {
        return Arrays.stream(InnerBlocks.at(kernel, own.basis().order(), !isLike(), variance()))
                .mapToDouble(RadialProduct::norm)
                .max()
                .orElseThrow();
    }

    /** Refuses two species that do not collide, for a solver that needs their diffusion. */
    public static void requireCollisions(Mixture mixture, String solver) {
        for (int a = 0; a < mixture.size(); a++) {
            for (int b = 0; b < a; b++) {
                if (!mixture.kernel(a, b).collides()) {
                    throw new IllegalArgumentException(mixture.label(b) + " and " + mixture.label(a)
                            + " do not collide, so they diffuse without bound; " + solver
                            + " needs a model for that pair");
                }
            }
        }
    }
}
