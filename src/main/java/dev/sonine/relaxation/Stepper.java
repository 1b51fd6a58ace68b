package dev.sonine.relaxation;

import dev.sonine.distribution.Distribution;
import dev.sonine.ode.Norms;
import dev.sonine.ode.RungeKutta;
import dev.sonine.ode.StepController;
import dev.sonine.system.KineticSystem;
import dev.sonine.system.Rates;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Takes the time steps of a system, and watches that they stay stable and sound. */
final class Stepper {
    /** Adaptive steps this far below the stability limit mean that the solution is blowing up. */
    private static final double COLLAPSED_STEP = 1e-6;

    private final KineticSystem system;
    private final Rates rates;
    private final List<Distribution> start;
    private final int[] edges;
    private final Soundness[] soundness;
    private final Stepping stepping;
    private final RungeKutta method;
    private final double rateBound;
    private double time;
    private double nextStep;

    /** Steps up to this one were found stable, and stiffness up to this was found harmless. */
    private double stableStep;

    private double harmlessStiffness = StabilityLimit.CLASSICAL;

    Stepper(
            KineticSystem system,
            Rates rates,
            List<Distribution> start,
            Stepping stepping,
            double time,
            double nextStep) {
        this.system = system;
        this.rates = rates;
        this.start = start;
        this.stepping = Objects.requireNonNull(stepping, "stepping");
        edges = system.edges();
        rateBound = rates.rateBound();
        double[] state = KineticSystem.join(start);
        soundness = system.blocks().stream()
                .map(block -> new Soundness(system.mixture(), block, state))
                .toArray(Soundness[]::new);
        method = stepping instanceof Stepping.Fixed
                ? RungeKutta.classical(rates, state)
                : RungeKutta.dormandPrince(rates, state);
        this.time = time;
        this.nextStep = nextStep > 0 ? nextStep : 0.1 / rateBound;
        // The bound holds near equilibrium; this far below it, no start needs the costly check.
        stableStep = 1.5 / rateBound;
    }

    double time() {
        return time;
    }

    double nextStep() {
        return nextStep;
    }

    List<Distribution> species() {
        return system.split(method.state());
    }

    long evaluations() {
        return method.evaluations();
    }

    /** The largest relative change of a species' coefficients in a span of time, at the present rate. */
    double changeIn(double span) {
        return span * Norms.relative(method.slope(), method.state(), edges);
    }

    void stepTowards(double target) {
        checkTarget(target);
        if (time == target) {
            return;
        }
        switch (stepping) {
            case Stepping.Fixed fixed -> stepFixed(target, fixed.step());
            case Stepping.Adaptive adaptive -> stepAdaptive(target, adaptive.tolerance());
        }
    }

    /** Steps all the way to a time, and calls the observer after each step. */
    <T> T advanceTo(double target, T owner, Consumer<? super T> observer) {
        checkStepTo(target);
        while (time < target) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the relaxation was interrupted at t = " + time);
            }
            stepTowards(target);
            observer.accept(owner);
        }
        return owner;
    }

    static void checkClock(double time, double nextStep) {
        if (!Double.isFinite(time) || !Double.isFinite(nextStep) || nextStep < 0) {
            throw new IllegalArgumentException("the time must be finite and the next step finite and not negative, not "
                    + time + " and " + nextStep);
        }
    }

    private void checkTarget(double target) {
        if (!(target >= time) || !Double.isFinite(target)) {
            throw new IllegalArgumentException("cannot advance from time " + time + " to " + target);
        }
    }

    void checkStepTo(double target) {
        checkTarget(target);
        if (stepping instanceof Stepping.Fixed fixed && target > time) {
            double step = (target - time) / stepsTo(target, fixed.step());
            if (step > stableStep) {
                instability(step).ifPresent(message -> {
                    throw new IllegalArgumentException(message);
                });
                stableStep = 1.001 * step;
            }
        }
    }

    /** A step that fits but for the round-off of the times is not cut. */
    private double stepsTo(double target, double longest) {
        double slack = 1e-6 + 4 * Math.ulp(Math.max(Math.abs(target), Math.abs(time))) / longest;
        return Math.max(1, Math.ceil((target - time) / longest - slack));
    }

    private Optional<String> instability(double step) {
        return StabilityLimit.violation(system, rates, method.state(), step);
    }

    private void stepFixed(double target, double longest) {
        double steps = stepsTo(target, longest);
        double step = (target - time) / steps;
        if (!method.attempt(step)) {
            throw new DivergenceException(
                    time, instability(step).orElseGet(() -> "the coefficients overflowed; " + Soundness.remedy(start)));
        }
        double stiffness = method.stiffness(step, edges);
        if (stiffness > harmlessStiffness) {
            instability(step).ifPresent(message -> {
                throw new DivergenceException(
                        time, message + "; if the limit keeps falling, " + Soundness.remedy(start));
            });
            harmlessStiffness = 1.1 * stiffness;
        }
        accept(steps == 1 ? target : time + step);
    }

    private void stepAdaptive(double target, double tolerance) {
        while (true) {
            if (nextStep * rateBound < COLLAPSED_STEP) {
                throw new DivergenceException(time, "the time step collapsed; " + Soundness.remedy(start));
            }
            double steps = stepsTo(target, nextStep);
            double step = (target - time) / steps;
            double error = method.attempt(step) ? method.error(step, edges) / tolerance : Double.NaN;
            boolean accepted = StepController.accepts(error);
            if (accepted) {
                accept(steps == 1 ? target : time + step);
            }
            nextStep = StepController.next(nextStep, step, error);
            if (accepted) {
                return;
            }
        }
    }

    private void accept(double newTime) {
        for (Soundness rules : soundness) {
            String fault = rules.fault(method.candidate());
            if (fault != null) {

                throw new DivergenceException(time, fault + "; " + Soundness.remedy(start));
            }
        }
        if (newTime == time) {
            throw new DivergenceException(time, "the step is below the round-off of the time; start nearer to time 0");
        }
        method.accept();
        time = newTime;
    }
}
