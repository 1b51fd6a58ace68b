package dev.sonine.system;

import dev.sonine.ode.RightHandSide;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** {@code dc/dt} of a system, as the sum of its {@link Term}s. One thread uses it at a time. */
public final class Rates implements RightHandSide.Differentiable {
    private final List<Term> terms = new ArrayList<>();

    public Rates(KineticSystem system, Term collisions) {
        terms.add(collisions);
        system.blocks().stream()
                .filter(block -> system.isDriven(block.species()))
                .forEach(block -> terms.add(
                        new DriveTerm(block, system.drive(), system.mixture().chargeOverMass(block.species()))));
        system.equilibrium().ifPresent(end -> terms.add(new EquilibriumCorrection(system, collisions, end)));
    }

    /** An overflow gives NaN and so fails a step's attempt, which a shorter one may cure. */
    @Override
    public void evaluate(double time, double[] state, double[] slope) {
        Arrays.fill(slope, 0);
        try {
            for (int i = 0; i < terms.size(); i++) {
                terms.get(i).addRates(time, state, slope);
            }
        } catch (ArithmeticException overflow) {
            Arrays.fill(slope, Double.NaN);
        }
    }

    /** An overflow gives NaN here too. */
    @Override
    public void differentiate(double time, double[] state, double[] direction, double[] change) {
        Arrays.fill(change, 0);
        try {
            terms.forEach(term -> term.addDerivative(time, state, direction, change));
        } catch (ArithmeticException overflow) {
            Arrays.fill(change, Double.NaN);
        }
    }

    /** A bound on the fastest decay rate near equilibrium. */
    public double rateBound() {
        return terms.stream().mapToDouble(Term::rateBound).sum();
    }
}
