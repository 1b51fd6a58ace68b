package dev.sonine;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.gas.CollisionKernel;
import dev.sonine.gas.Mixture;
import java.util.Random;

/** Random inputs for the properties. jqwik supplies the generator, and prints its seed when a property fails. */
public final class Draws {
    private Draws() {}

    public static double[] numbers(Random random, int count) {
        return random.doubles(count, -1, 1).toArray();
    }

    /** Coefficients that do not decay, which is what shows a loss of digits in the high modes. */
    public static double[] state(Random random, Basis basis) {
        return numbers(random, basis.size());
    }

    /** For high orders, where the directional algorithm's fit loses bits in proportion to a degree's own terms. */
    public static double[] decayingState(Random random, Basis basis) {
        double[] c = state(random, basis);
        for (int i = 0; i < c.length; i++) {
            c[i] *= Math.pow(0.8, basis.degree(i));
        }
        return c;
    }

    public static Frame frame(Random random) {
        return new Frame(
                random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextDouble(0.2, 5));
    }

    private static double beta(Random random) {
        return switch (random.nextInt(5)) {
            case 0 -> 0;
            case 1 -> random.nextInt(-2, 3);
            default -> random.nextDouble(-2.8, 2);
        };
    }

    public static CollisionKernel isotropicKernel(Random random) {
        return CollisionKernel.powerLaw(random.nextDouble(0.01, 1), beta(random), 0, 0);
    }

    public static CollisionKernel kernel(Random random) {
        return random.nextBoolean() ? isotropicKernel(random) : anisotropicKernel(random, beta(random));
    }

    /** About half of these have no angular cut-off. */
    public static CollisionKernel anisotropicKernel(Random random, double beta) {
        return CollisionKernel.powerLaw(
                random.nextDouble(0.01, 1), beta, random.nextDouble(-0.5, 2), random.nextDouble(-1.8, 0));
    }

    /** Mass ratios up to 1,000, and a kernel of its own for each pair. */
    public static Mixture species(Random random, int species) {
        Mixture.Builder builder = Mixture.withoutUnits();
        for (int a = 0; a < species; a++) {
            builder.add(
                    "gas" + a,
                    Math.pow(1000, random.nextBoolean() ? random.nextInt(2) : random.nextDouble()),
                    kernel(random));
            for (int b = 0; b < a; b++) {
                builder.pair("gas" + a, "gas" + b, kernel(random));
            }
        }
        return builder.build();
    }

    /** Short states that follow one another, in the full basis. */
    public static double[] expanded(Basis basis, double[] states) {
        int count = states.length / basis.size();
        double[] full = new double[count * basis.full().size()];
        for (int i = 0; i < count; i++) {
            basis.expand(states, i * basis.size(), full, i * basis.full().size());
        }
        return full;
    }

    /** Two Maxwellians that are close enough for a modest order to resolve. */
    public static Start mixture(Random random) {
        return maxwellian(random).plus(maxwellian(random));
    }

    private static Start maxwellian(Random random) {
        return Start.maxwellian(
                random.nextDouble(0.3, 1),
                random.doubles(3, -0.6, 0.6).toArray(),
                random.doubles(3, 0.8, 1.25).toArray());
    }
}
