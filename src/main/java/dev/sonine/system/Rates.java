package dev.sonine.system;

import dev.sonine.algorithm.axial.Dense;
import dev.sonine.ode.RightHandSide;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** {@code dc/dt} of a system, as the sum of its {@link Term}s. One thread uses it at a time. */
public final class Rates implements RightHandSide {
    private final List<Term> terms = new ArrayList<>();

    public Rates(KineticSystem system, Term collisions) {
        terms.add(collisions);
        system.equilibrium().map(this::correction).ifPresent(terms::add);
    }

    /**
     * {@code -q(P M)}. Outside its own frame the projection P M of the final Maxwellian is not stationary under q
     * alone, and a run would settle on a wrong state. The idea is Filbet, Pareschi and Rey's.
     */
    private Term correction(double[] equilibrium) {
        double[] falseRates = new double[equilibrium.length];
        evaluate(equilibrium, falseRates);
        return (_, rates) -> Dense.addScaled(-1, falseRates, rates);
    }

    /** An overflow gives NaN and so fails a step's attempt, which a shorter one may cure. */
    @Override
    public void evaluate(double[] state, double[] slope) {
        Arrays.fill(slope, 0);
        try {
            for (int i = 0; i < terms.size(); i++) {
                terms.get(i).addRates(state, slope);
            }
        } catch (ArithmeticException overflow) {
            Arrays.fill(slope, Double.NaN);
        }
    }

    /** Writes the exact Jacobian at a state times a direction, or NaN if that overflows. */
    public void differentiate(double[] state, double[] direction, double[] change) {
        Arrays.fill(change, 0);
        try {
            terms.forEach(term -> term.addDerivative(state, direction, change));
        } catch (ArithmeticException overflow) {
            Arrays.fill(change, Double.NaN);
        }
    }

    /** A bound on the fastest decay rate near equilibrium. */
    public double rateBound() {
        return terms.stream().mapToDouble(Term::rateBound).sum();
    }
}
