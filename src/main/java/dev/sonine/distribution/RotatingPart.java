package dev.sonine.distribution;

import dev.sonine.dense.Require;
import dev.sonine.polynomial.OrthonormalFamily;
import dev.sonine.polynomial.RotationalModes;
import dev.sonine.polynomial.SpeedMoments;
import java.util.function.DoubleUnaryOperator;

/** A part whose molecules have been given their rotation. */
abstract class RotatingPart implements Part {
    /** The highest k of {@link #rotationalMoment} that is asked for. */
    static final int HIGHEST_MOMENT = 4;

    private final Part motion;

    private RotatingPart(Part motion) {
        this.motion = motion;
    }

    static Part thermal(Part motion, double temperature) {
        Require.notNegative("the rotational temperature", temperature);
        return new RotatingPart(motion) {
            @Override
            public double[] layers(Basis basis, Frame frame) {
                return Layers.thermal(
                        basis, coefficients(basis.velocities(), frame), temperature / frame.temperature());
            }

            @Override
            public double rotationalMoment(int degrees, int k) {
                return outline().density() * Math.pow(temperature, k);
            }
        };
    }

    static Part of(RotatingParticles particles) {
        double[] sums = new double[HIGHEST_MOMENT + 1];
        particles.forEach((_, _, _, energy, weight) -> {
            Require.notNegative("a rotational energy", energy);
            double term = weight;
            for (int k = 0; k < sums.length; k++, term *= energy) {
                sums[k] += term;
            }
        });
        return new RotatingPart(new ParticlePart(weighted(particles, _ -> 1))) {
            @Override
            public double[] layers(Basis basis, Frame frame) {
                OrthonormalFamily modes = RotationalModes.family(basis.rotation());
                return Layers.join(
                        basis,
                        layer -> ParticlePart.coefficients(
                                weighted(particles, energy -> modes.values(layer, energy / frame.temperature())[layer]),
                                basis.velocities(),
                                frame));
            }

            @Override
            public double rotationalMoment(int degrees, int k) {
                double moment = sums[k];
                for (int i = 0; i < k; i++) {
                    moment /= degrees / 2.0 + i;
                }
                return moment;
            }
        };
    }

    private static Particles weighted(RotatingParticles particles, DoubleUnaryOperator ofEnergy) {
        return sink -> particles.forEach(
                (vx, vy, vz, energy, weight) -> sink.accept(vx, vy, vz, weight * ofEnergy.applyAsDouble(energy)));
    }

    @Override
    public boolean rotates() {
        return true;
    }

    @Override
    public Outline outline() {
        return motion.outline();
    }

    @Override
    public SpeedMoments speedMoments(double[] centre) {
        return motion.speedMoments(centre);
    }

    @Override
    public double[] coefficients(Basis basis, Frame frame) {
        return motion.coefficients(basis, frame);
    }
}
