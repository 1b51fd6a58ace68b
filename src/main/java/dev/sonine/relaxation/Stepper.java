package dev.sonine.relaxation;

import dev.sonine.dense.Norms;
import dev.sonine.distribution.Distribution;
import dev.sonine.ode.ErrorNorm;
import dev.sonine.ode.Integrator;
import dev.sonine.ode.Radau;
import dev.sonine.ode.RungeKutta;
import dev.sonine.ode.StepController;
import dev.sonine.system.Axes;
import dev.sonine.system.Drag;
import dev.sonine.system.KineticSystem;
import dev.sonine.system.Rates;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** Takes the time steps of a system, and watches that they stay stable and sound. */
final class Stepper {
    /** Adaptive steps this far below the stability limit mean that the solution is blowing up. */
    private static final double COLLAPSED_STEP = 1e-6;

    /** How the steps are taken, whatever the frames. */
    record Policy(Stepping stepping, StepMethod choice, boolean framesFollow, Axes axes) {}

    private final KineticSystem system;
    private final ErrorNorm norm;
    private final Rates rates;
    private final List<Distribution> start;
    private final int[] edges;
    private final Soundness[] soundness;
    private final Stepping stepping;
    private final boolean framesFollow;
    private final StepMethod choice;
    private final int[] unknowns;
    private final double rateBound;
    private Integrator method;
    private long earlierEvaluations;
    private double limitedSteps;
    private double time;
    private double nextStep;

    /** Steps up to this one were found stable, and stiffness up to this was found harmless. */
    private double stableStep;

    private double harmlessStiffness = StabilityLimit.CLASSICAL;

    Stepper(KineticSystem system, Rates rates, List<Distribution> start, Policy policy, Clock clock) {
        choice = policy.choice;
        framesFollow = policy.framesFollow;
        norm = policy.axes.errorNorm(system);
        this.system = system;
        this.rates = rates;
        this.start = start;
        stepping = Objects.requireNonNull(policy.stepping, "stepping");
        edges = system.edges();
        rateBound = rates.rateBound();
        double[] state = KineticSystem.join(start);
        soundness = system.blocks().stream()
                .map(block -> new Soundness(system.mixture(), block, state, policy.framesFollow))
                .toArray(Soundness[]::new);
        unknowns = StiffChoice.unknowns(system, state);
        time = clock.time();
        nextStep = clock.nextStep() > 0 ? clock.nextStep() : 0.1 / rateBound;
        double[] memory = clock.memory();
        limitedSteps = memory.length == 0 ? 0 : memory[0];
        if (stepping instanceof Stepping.Adaptive adaptive && (clock.isStiff() || choice == StepMethod.STIFF)) {
            method = stiff(
                    state, adaptive.tolerance(), Arrays.stream(memory).skip(1).toArray());
        } else {
            method = stepping instanceof Stepping.Fixed
                    ? RungeKutta.classical(rates, time, state)
                    : RungeKutta.dormandPrince(rates, time, state);
        }
        // The bound holds near equilibrium; this far below it, no start needs the costly check.
        stableStep = 1.5 / rateBound;
    }

    private Radau stiff(double[] state, double tolerance, double[] memory) {
        StiffChoice.check(unknowns.length);
        return new Radau(rates, time, state, edges, unknowns, tolerance, memory);
    }

    boolean isStiff() {
        return method instanceof Radau;
    }

    Clock clock() {
        return new Clock(
                time,
                nextStep,
                method instanceof Radau radau
                        ? DoubleStream.concat(DoubleStream.of(Clock.STIFF), Arrays.stream(radau.memory()))
                                .toArray()
                        : new double[] {limitedSteps});
    }

    KineticSystem system() {
        return system;
    }

    /** Not to be changed. */
    double[] state() {
        return method.state();
    }

    /** The rates at that state. Not to be changed. */
    double[] slope() {
        return method.slope();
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
        return earlierEvaluations + method.evaluations();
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
            checkInterrupted();
            stepTowards(target);
            observer.accept(owner);
        }
        return owner;
    }

    void checkInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the relaxation was interrupted at t = " + time);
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
        return StabilityLimit.violation(system, rates, time, method.state(), step);
    }

    private double stiffness(double step) {
        return method instanceof RungeKutta explicit ? explicit.stiffness(step, edges) : 0;
    }

    private void stepFixed(double target, double longest) {
        double steps = stepsTo(target, longest);
        double step = (target - time) / steps;
        if (!method.attempt(time, step)) {
            throw new DivergenceException(
                    time, instability(step).orElseGet(() -> "the coefficients overflowed; " + remedy()));
        }
        double stiffness = stiffness(step);
        if (stiffness > harmlessStiffness) {
            instability(step).ifPresent(message -> {
                throw new DivergenceException(time, message + "; if the limit keeps falling, " + remedy());
            });
            harmlessStiffness = 1.1 * stiffness;
        }
        accept(steps == 1 ? target : time + step);
    }

    private void stepAdaptive(double target, double tolerance) {
        while (true) {
            if (nextStep * rateBound < COLLAPSED_STEP) {
                throw new DivergenceException(time, "the time step collapsed; " + remedy());
            }
            double steps = stepsTo(target, nextStep);
            double step = (target - time) / steps;
            double error = method.attempt(time, step) ? method.error(step, norm) / tolerance : Double.NaN;
            boolean accepted = StepController.accepts(error);
            boolean limited = accepted && choice == StepMethod.AUTO && stiffness(step) > StiffChoice.AT_STABILITY_LIMIT;
            if (accepted) {
                accept(steps == 1 ? target : time + step);
            }
            nextStep = StepController.next(nextStep, step, error);
            if (limited && StiffChoice.pays(unknowns.length, ++limitedSteps, steps)) {
                earlierEvaluations += method.evaluations();
                method = stiff(method.state(), tolerance, new double[0]);
            }
            if (accepted) {
                return;
            }
        }
    }

    private String remedy() {
        // A drive takes the gas far from its start.
        List<Distribution> gas = system.drive().acts() ? species() : start;
        return new Drag(system, gas)
                .fastBeam(Double.POSITIVE_INFINITY, _ -> List.of())
                .orElseGet(() -> Soundness.remedy(gas, framesFollow));
    }

    private void accept(double newTime) {
        for (Soundness rules : soundness) {
            String fault = rules.fault(method.candidate());
            if (fault != null) {

                throw new DivergenceException(time, fault + "; " + remedy());
            }
        }
        if (newTime == time) {
            throw new DivergenceException(time, "the step is below the round-off of the time; start nearer to time 0");
        }
        method.accept();
        time = newTime;
    }
}
