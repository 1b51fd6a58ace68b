package dev.sonine.io.scattering;

import dev.sonine.scattering.EnergyTable;
import java.util.Arrays;

/** Completes the few cross-sections that a table gives into the total one and every {@code Q_l = ∫ (1 - P_l) dσ}. */
final class TransferMoments {
    /** Values that were rounded to three digits may pass their bounds by this factor. */
    private static final double ROUNDING = 1.01;

    /** Scattering all backwards or all forwards would need 0 or infinity. */
    private static final double SOFTEST = 1e-3;

    private static final double STIFFEST = 1e4;

    private TransferMoments() {}

    /** Scattering that is partly isotropic, and partly straight back. */
    static double[] ofIsotropicAndBackward(double isotropic, double backward) {
        double[] row = new double[backward == 0 ? 1 : EnergyTable.MAX_L + 1];
        Arrays.setAll(row, l -> isotropic + backward * (l == 0 ? 1 : 2 * (l % 2)));
        return row;
    }

    /**
     * From the total cross-section, {@code ∫ (1 - cos θ) dσ} and {@code ∫ sin² θ dσ}, of which any two may be NaN. What
     * they leave open follows the soft spheres {@code dσ ~ (1 + cos θ)^(α-1)} that have them, for which the mean of
     * {@code P_l} is the product of {@code (α - k)/(α + k)} over k from 1 to l.
     */
    static double[] of(double total, double diffusion, double viscosity) {
        if (diffusion > 2 * ROUNDING * total || viscosity > ROUNDING * total || viscosity > 2 * ROUNDING * diffusion) {
            throw new IllegalArgumentException(
                    "no scattering has these cross-sections: that of diffusion is at most twice"
                            + " the total, and that of viscosity, the integral of sin^2, at most the total and twice that of diffusion");
        }
        double second = 1.5 * viscosity;
        if (Double.isNaN(diffusion)) {
            return Double.isNaN(second)
                    ? new double[] {total}
                    : new double[] {Double.isNaN(total) ? second : total, second};
        }
        if (diffusion == 0 || (Double.isNaN(total) && Double.isNaN(viscosity))) {
            return new double[] {diffusion};
        }
        double alpha = Math.clamp(
                Double.isNaN(viscosity)
                        ? 2 * total / diffusion - 1
                        : 2 * viscosity / Math.max(0, 2 * diffusion - viscosity),
                SOFTEST,
                STIFFEST);
        double soft = diffusion * (alpha + 1) / 2;
        double[] row = new double[EnergyTable.MAX_L + 1];
        row[0] = Double.isNaN(total) ? soft : total;
        double mean = 1;
        for (int l = 1; l < row.length; l++) {
            mean *= (alpha - l) / (alpha + l);
            row[l] = l == 2 && !Double.isNaN(second) ? second : soft * (1 - mean);
        }
        return row;
    }
}
