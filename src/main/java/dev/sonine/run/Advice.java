package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.Outputs;
import dev.sonine.casefile.TimeSettings;
import dev.sonine.casefile.gas.Units;
import dev.sonine.distribution.Frame;
import dev.sonine.estimate.Initial;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.io.text.Numbers;
import dev.sonine.problem.Doubts;
import dev.sonine.system.FinalState;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Warnings about a case before it runs, each with what to change. */
public final class Advice {
    /** In mean collision times. Nothing happens in a shorter run, and a longer one has long been in equilibrium. */
    private static final double SHORTEST_RUN = 1e-4;

    private static final double LONGEST_RUN = 1e4;

    private Advice() {}

    public static List<String> about(Case run) {
        List<String> warnings = new ArrayList<>(run.notes());
        if (run.time() != null && !run.drive().acts()) {
            aboutLength(run).ifPresent(warnings::add);
        }
        if (run.time() != null) {
            aboutOutputs(run.times()).ifPresent(warnings::add);
        }
        double span = run.time() == null
                ? Double.POSITIVE_INFINITY
                : run.times().end() - run.times().start();
        Optional<String> beam = run.initial() == null
                ? Optional.empty()
                : run.start().fastBeam(run.mixture(), run.gases().backgrounds(), span);
        // A run refuses such a beam, and no advice on its order would help.
        beam.filter(_ -> run.time() == null).ifPresent(warnings::add);
        if (beam.isEmpty() && (run.basis().tolerance().isEmpty() || run.time() == null)) {
            warnings.addAll(aboutStart(run));
        }
        return warnings;
    }

    /** These depend on the order, so they wait while that is open. */
    static List<String> aboutStart(Case run) {
        return aboutFrame(run).or(() -> Doubts.aboutTail(run.mixture(), run.start())).stream()
                .toList();
    }

    public static void print(List<String> warnings, PrintWriter err) {
        warnings.forEach(warning -> err.println("warning: " + warning));
    }

    private static Optional<String> aboutOutputs(TimeSettings times) {
        double last = switch (times.outputs()) {
            case Outputs.Listed listed -> listed.times().getLast();
            case Outputs.ByDecade decades -> decades.first();
            case Outputs.Even _ -> times.end();
        };
        return last > times.end()
                ? Optional.of("no row is written after time.end = " + Numbers.format(times.end())
                        + ", though one is asked for at " + Numbers.format(last)
                        + "; raise time.end, now or with --resume")
                : Optional.empty();
    }

    private static Optional<String> aboutLength(Case run) {
        TimeSettings times = run.times();
        Units units = run.units();
        MixtureMoments moments = run.startMoments();
        double collisionTime = moments.meanCollisionTime();
        double length = (times.end() - times.start()) / collisionTime;
        boolean tooShort = length > 0 && length < SHORTEST_RUN;
        boolean tooLong = times.end() - times.start() > LONGEST_RUN * FinalState.slowestTime(run.mixture(), moments)
                && times.equilibriumTolerance() == 0;
        String effect = "the run lasts " + Numbers.round(length, 2) + " mean collision times of "
                + units.show(collisionTime, "s")
                + (tooShort ? ", so next to nothing collides" : ", though some tens reach equilibrium");
        if (units.isSi()
                && moments.density() < Doubts.DENSEST_IN_KILOGRAMS
                && (tooShort || Double.isInfinite(length))) {
            return Optional.of("the density " + Numbers.round(moments.density(), 4)
                    + " is likely in kg/m^3, but it must count molecules in 1/m^3, which would be "
                    + Numbers.round(molecules(run, moments.densities()), 4) + "; as it stands "
                    + (tooShort ? effect : "the mean collision time is " + units.show(collisionTime, "s")));
        }
        if (tooShort) {
            return Optional.of((units.isSi()
                            ? "check that the density is in 1/m^3, not 1/cm^3 or mol/m^3, and time.end in s: "
                            : "check time.end, the density and kernel.scale: ")
                    + effect);
        }
        return tooLong
                ? Optional.of((units.isSi()
                                ? "check that time.end is in s, and the density in 1/m^3: "
                                : "check time.end, the density and kernel.scale: ")
                        + effect + "; time.stop_at_equilibrium = true ends it there")
                : Optional.empty();
    }

    /** The number density, if those of the species were meant as mass densities. */
    private static double molecules(Case run, double[] densities) {
        return IntStream.range(0, densities.length)
                .mapToDouble(a -> densities[a] / run.mixture().mass(a))
                .sum();
    }

    /**
     * Only a frame that the case fixes can be too cool. That of one file of coefficients for each gas is the file's
     * own.
     */
    private static Optional<String> aboutFrame(Case run) {
        Initial start = run.start();
        if (!start.frameIsGiven()
                || start.ownFrames()
                || (start.types().size() <= start.species().size()
                        && start.types().stream().allMatch("coefficients"::equals))) {
            return Optional.empty();
        }
        Frame frame = start.frame();
        int order = run.spec().basis().order();
        double[] velocity = {frame.vx(), frame.vy(), frame.vz()};
        double[] tails = new double[run.mixture().size()];
        Arrays.setAll(
                tails,
                a -> run.mixture().mass(a)
                        / run.mixture().mass(0)
                        * start.sources().get(a).tailTemperature(order, velocity));
        int hottest = run.start().worst(a -> tails[a]);
        double tail = tails[hottest];
        if (tail < 2 * frame.temperature()) {
            return Optional.empty();
        }
        Units units = run.units();
        Frame suited = run.mixture().commonFrame(order, start.sources());
        boolean coolerThanSuited = suited.temperature() > frame.temperature();
        return Optional.of("the start" + Doubts.of(run.mixture(), hottest)
                + " is too hot for its frame: its fastest part acts like T = "
                + units.show(units.temperature(tail), "K")
                + ", and the expansion converges only below twice basis.temperature, which is "
                + units.show(units.temperature(frame.temperature()), "K")
                + (coolerThanSuited
                        ? "; leave basis.temperature out, or raise it to "
                                + units.show(units.temperature(suited.temperature()), "K")
                        : "; leave basis.velocity out, which is far from the gas's own"));
    }
}
