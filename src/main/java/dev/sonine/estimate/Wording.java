package dev.sonine.estimate;

import dev.sonine.distribution.Basis;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.relaxation.Evolution;
import dev.sonine.system.Orders;
import java.util.Locale;
import java.util.Optional;

/**
 * A run's error estimate in words.
 *
 * @param worst the species that has it
 * @param isProbed whether it comes from the {@link Probe}
 */
record Wording(RunSetup run, Evolution gas, Companion companion, double estimate, int worst, boolean isProbed) {
    /** A frame that stays holds little of a gas that is this much hotter. */
    private static final double OUTGROWN = 1.4;

    String compared() {
        return isProbed
                ? "the transport coefficients, against order " + Basis.MAX_ORDER
                : (isMixture() ? "each gas's " : "") + moments() + " and m4, against order " + companion.order()
                        + (run.mixture().hasMolecules() ? " with one more layer" : "");
    }

    private boolean isMixture() {
        return run.mixture().size() > 1;
    }

    private String moments() {
        return (run.drive().acts() ? "response to the drive, " : "")
                + (isMixture() || run.drive().acts() ? "velocity, temperature, " : "")
                + (run.mixture().hasMolecules() ? "T_rot, " : "") + "stress, heat flux";
    }

    /** @param tolerance of the search that chose the order, or infinity */
    String warning(double tolerance, String shortfall) {
        if (estimate > tolerance) {
            return Orders.shortfall(tolerance, run.order(), estimate)
                    + (shortfall.isEmpty() ? "" : "; " + shortfall)
                    + (estimate > Orders.DOUBTFUL ? "; " + cause() : "")
                    + otherThanOrder().map("; "::concat).orElse("");
        }
        return (Double.isFinite(estimate) ? String.format(Locale.ROOT, "the error estimate is %.2g: ", estimate) : "")
                + cause() + "; "
                + otherThanOrder().orElse(Double.isFinite(tolerance) ? "lower basis.tolerance" : higherOrder());
    }

    private String cause() {
        if (Double.isInfinite(estimate)) {
            return "the error is unknown and may be large, since the companion run at order " + companion.order() + " "
                    + companion.failure().orElse("has moments that no gas can have");
        }
        String of = isMixture() ? " of " + run.mixture().label(worst) : "";
        return isProbed
                ? "the cross-sections" + of + " are too rough for order " + run.order()
                        + ", whose transport coefficients differ by that much from order " + Basis.MAX_ORDER + "'s"
                : moments() + " or m4" + of + " differ by that much from order " + companion.order();
    }

    private Optional<String> otherThanOrder() {
        if (Response.ROUND_OFF > Orders.DOUBTFUL * run.weakestResponse()) {
            return Optional.of(
                    "so weak a response is lost in round-off, but it is linear: use a stronger drive, and scale the result");
        }
        Mixture mixture = run.mixture();
        double heated = MixtureMoments.of(mixture, gas.species()).temperature();
        double frame = mixture.temperature(0, gas.species().getFirst().frame().temperature());
        return run.drive().acts() && !gas.hasOwnFrames() && heated > OUTGROWN * frame
                ? Optional.of(String.format(
                        Locale.ROOT, "the gas has outgrown its frame, so set basis.temperature = %.3g", heated))
                : Optional.empty();
    }

    private String higherOrder() {
        int order = run.order();
        int likely = Orders.advised(order, estimate);
        if ((isProbed || run.drive().acts()) && Double.isFinite(estimate)) {
            // The error of a response, or of a rough cross-section, may fall only with the square of the order.
            double needed = order * Math.sqrt(Math.min(1, estimate) / Orders.DOUBTFUL);
            likely = Math.max(likely, Orders.GAP * (int) (needed / Orders.GAP + 1));
        }
        String higher = order == Basis.MAX_ORDER
                ? "no higher order is offered"
                : "try basis.order = " + Math.min(likely, Basis.MAX_ORDER);
        // A driven gas may need the frame that it was given.
        return (run.drive().acts() ? higher : run.start().finer(higher))
                + (likely > Basis.MAX_ORDER && order < Basis.MAX_ORDER ? ", though even that may fall short" : "")
                + (run.mixture().hasMolecules() ? "; if that does not help, raise basis.internal_order" : "");
    }
}
