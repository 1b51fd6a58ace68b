package dev.sonine.relaxation;

import dev.sonine.collision.MixtureOperator;
import dev.sonine.distribution.Frame;

/**
 * What time stepping needs of an operator. A state is the coefficients of each species, one after another. Both forms
 * may throw {@link ArithmeticException} on overflow.
 */
interface Collisions {
    /** Writes Q(f). */
    void collide(double[] f, double[] q);

    /** Writes the symmetric bilinear form Q(f, g). */
    void collide(double[] f, double[] g, double[] q);

    /** A bound on the fastest decay rate near equilibrium. */
    double rateBound();

    /** An operator in one frame, for species of these densities. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record InFrame(MixtureOperator operator, Frame frame, double[] densities) implements Collisions {
        @Override
        public void collide(double[] f, double[] q) {
            operator.collide(frame, f, q);
        }

        @Override
        public void collide(double[] f, double[] g, double[] q) {
            operator.collide(frame, f, g, q);
        }

        @Override
        public double rateBound() {
            return operator.rateBound(frame, densities);
        }
    }
}
