package dev.sonine.system;

import dev.sonine.dense.Dense;
import dev.sonine.distribution.Maxwellian;
import java.util.Arrays;
import java.util.List;

/**
 * The constant {@code Q(M) - q(P M)}, for the Maxwellians M that the blocks are read around. Outside their own frames
 * their projections P M have false rates, and a run would settle on a wrong state. The idea is Filbet, Pareschi and
 * Rey's. Q(M) is zero if all share a velocity and a temperature.
 */
final class EquilibriumCorrection implements Term {

    private final double[] constant;

    EquilibriumCorrection(KineticSystem system, Term collisions, double[] equilibrium) {
        constant = new double[system.size()];
        double[] densities = system.densities(equilibrium);
        double[] falseRates = new double[system.size()];
        try {
            collisions.addRates(0, equilibrium, falseRates);
            Dense.addScaled(-1, falseRates, constant);
            if (!atRest(system, densities)) {
                collisions.addRatesOfMaxwellians(system, densities, constant);
            }
        } catch (ArithmeticException overflow) {
            Arrays.fill(constant, Double.NaN);
        }
    }

    private static boolean atRest(KineticSystem system, double[] densities) {
        List<Maxwellian> ends = system.maxwellians();
        for (int a = 0; a < ends.size(); a++) {
            for (int b = 0; b < a; b++) {
                if (system.meet(a, b)
                        && densities[a] != 0
                        && densities[b] != 0
                        && !FinalState.agree(system.mixture(), a, ends.get(a), b, ends.get(b))) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public void addRates(double time, double[] state, double[] rates) {
        Dense.addScaled(1, constant, rates);
    }
}
