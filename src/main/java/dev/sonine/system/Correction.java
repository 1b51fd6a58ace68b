package dev.sonine.system;

import dev.sonine.algorithm.axial.Dense;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Maxwellian;
import java.util.Arrays;
import java.util.List;

/**
 * The constant {@code Q(M) - q(P M)}, for the Maxwellians M that the blocks are read around. Outside their own frames
 * their projections P M have false rates, and a run would settle on a wrong state. The idea is Filbet, Pareschi and
 * Rey's. Q(M) is zero if all share a velocity and a temperature; otherwise it is the response to the ground modes in
 * the Maxwellians' own frames.
 */
final class Correction implements Term {
    /**
     * In frames of their own, the round-off of higher degrees would swamp a species that is far cooler than its frame.
     */
    private static final int SAFE_DEGREE = 16;

    private static final double FAR_COOLER = 0.5;

    private final double[] constant;

    /** Leaves the collisions in the system's frames. */
    Correction(KineticSystem system, Collisions collisions, double[] equilibrium) {
        constant = new double[system.size()];
        double[] densities = system.densities(equilibrium);
        double[] falseRates = new double[system.size()];
        try {
            collisions.addRates(0, equilibrium, falseRates);
            Dense.addScaled(-1, falseRates, constant);
            if (!atRest(system, densities)) {
                Dense.addScaled(1, trueRates(system, collisions, densities), constant);
                cutNarrowSpecies(system);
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
                        && !Equilibrium.agree(system.mixture(), a, ends.get(a), b, ends.get(b))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double[] trueRates(KineticSystem system, Collisions collisions, double[] densities) {
        List<Distribution> ground = system.blocks().stream()
                .map(block -> {
                    Maxwellian own = system.maxwellians().get(block.species());
                    return Distribution.of(block.basis(), own.frame(), own.coefficients(block.basis(), own.frame()));
                })
                .toList();
        KineticSystem snug = system.in(ground);
        double[] rates = new double[system.size()];
        collisions.moveTo(snug, densities);
        try {
            collisions.addRates(0, KineticSystem.join(ground), rates);
        } finally {
            collisions.moveTo(system, densities);
        }
        List<Distribution> inSnugFrames = snug.split(rates);
        return KineticSystem.join(system.blocks().stream()
                .map(block -> FrameRule.moved(inSnugFrames.get(block.species()), block.frame()))
                .toList());
    }

    private void cutNarrowSpecies(KineticSystem system) {
        for (Block block : system.blocks()) {
            boolean narrow = system.blocks().stream()
                    .filter(other -> other.equals(block) || system.meet(block.species(), other.species()))
                    .anyMatch(other ->
                            system.maxwellians().get(other.species()).frame().temperature()
                                    < FAR_COOLER * other.frame().temperature());
            for (int i = 0; narrow && i < block.size(); i++) {
                constant[block.offset() + i] *= block.basis().degree(i) > SAFE_DEGREE ? 0 : 1;
            }
        }
    }

    @Override
    public void addRates(double time, double[] state, double[] rates) {
        Dense.addScaled(1, constant, rates);
    }
}
