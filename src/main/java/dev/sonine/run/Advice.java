package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.Initial;
import dev.sonine.casefile.TimeSettings;
import dev.sonine.casefile.Units;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Moments;
import dev.sonine.io.text.Numbers;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Warnings about a case before it runs, each with what to change. */
public final class Advice {
    /** Above this tail the low moments may still be good, but f is not. */
    private static final double UNRESOLVED_TAIL = 0.25;

    /** In mean collision times. Nothing happens in a shorter run, and a longer one has long been in equilibrium. */
    private static final double SHORTEST_RUN = 1e-4;

    private static final double LONGEST_RUN = 1e4;

    /** A density below this is far likelier to be in kg/m³ than to count the molecules in a cubic metre. */
    private static final double DENSEST_IN_KILOGRAMS = 1e3;

    private Advice() {}

    /** Prints the warnings, and returns them. */
    public static List<String> warn(Case run, PrintWriter err) {
        List<String> warnings = new ArrayList<>(run.notes());
        if (run.time() != null) {
            aboutLength(run).ifPresent(warnings::add);
        }
        aboutFrame(run).or(() -> aboutTail(run)).ifPresent(warnings::add);
        print(warnings, err);
        return warnings;
    }

    public static void print(List<String> warnings, PrintWriter err) {
        warnings.forEach(warning -> err.println("warning: " + warning));
    }

    /** Advice to go to a higher order, which in a frame that does not suit the start can make matters worse. */
    static String finer(Case run, String advice) {
        if (!run.start().frameIsGiven()) {
            return advice;
        }
        return (run.start().types().contains("coefficients")
                        ? "give the coefficients' frame in their [[initial]] entry, "
                        : "")
                + "leave basis.temperature and basis.velocity out, and " + advice;
    }

    private static Optional<String> aboutLength(Case run) {
        TimeSettings times = run.times();
        Units units = run.units();
        Moments moments = run.start().f().moments();
        double collisionTime = run.spec().kernel().meanCollisionTime(moments.density(), moments.temperature());
        double length = (times.end() - times.start()) / collisionTime;
        boolean tooShort = length > 0 && length < SHORTEST_RUN;
        boolean tooLong = length > LONGEST_RUN && times.equilibriumTolerance() == 0;
        String effect = "the run lasts " + Numbers.round(length, 2) + " mean collision times of "
                + units.show(collisionTime, "s")
                + (tooShort ? ", so next to nothing collides" : ", though some tens reach equilibrium");
        if (units.isSi() && moments.density() < DENSEST_IN_KILOGRAMS && (tooShort || Double.isInfinite(length))) {
            return Optional.of("the density " + Numbers.round(moments.density(), 4)
                    + " is likely in kg/m^3, but it must count molecules in 1/m^3, which would be "
                    + Numbers.round(moments.density() / units.mass(), 4) + "; as it stands "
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

    /** Only a frame that the case fixes can be too cool. That of a lone file of coefficients is the file's own. */
    private static Optional<String> aboutFrame(Case run) {
        Initial start = run.start();
        if (!start.frameIsGiven() || start.types().equals(List.of("coefficients"))) {
            return Optional.empty();
        }
        Frame frame = start.f().frame();
        int order = start.f().basis().order();
        double tail =
                start.sources().getFirst().tailTemperature(order, new double[] {frame.vx(), frame.vy(), frame.vz()});
        if (tail < 2 * frame.temperature()) {
            return Optional.empty();
        }
        Units units = run.units();
        Frame suited = start.sources().getFirst().frame(order);
        boolean coolerThanSuited = suited.temperature() > frame.temperature();
        return Optional.of("the start is too hot for its frame: its fastest part acts like T = "
                + units.show(units.temperature(tail), "K")
                + ", and the expansion converges only below twice basis.temperature, which is "
                + units.show(units.temperature(frame.temperature()), "K")
                + (coolerThanSuited
                        ? "; leave basis.temperature out, or raise it to "
                                + units.show(units.temperature(suited.temperature()), "K")
                        : "; leave basis.velocity out, which is far from the gas's own"));
    }

    private static Optional<String> aboutTail(Case run) {
        Distribution f = run.start().f();
        if (f.tail() <= UNRESOLVED_TAIL) {
            return Optional.empty();
        }
        return Optional.of("the start is under-resolved (tail " + Numbers.round(f.tail(), 2)
                + "): low moments may still be good, but f is not; "
                + (run.start().types().contains("particles")
                        ? "if this is sampling noise, use more particles; otherwise "
                        : "")
                + finer(run, "raise basis.order") + ", and compare orders with 'sonine converge'");
    }
}
