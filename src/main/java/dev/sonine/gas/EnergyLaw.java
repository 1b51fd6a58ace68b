package dev.sonine.gas;

import dev.sonine.scattering.EnergyTable;
import dev.sonine.scattering.OutOfRangeException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/**
 * What a kernel that is no power law holds: cross-sections over the energy, for a range of temperatures.
 *
 * @param inertia the reduced mass over Boltzmann's constant, so that the energy is {@code inertia g²/2}
 */
record EnergyLaw(EnergyTable table, double inertia, double lowest, double highest, boolean si) implements Serializable {
    /** A temperature at an end of the range may have been rounded on its way to a variance. */
    private static final double SLACK = 1e-9;

    private static final double LOG_STEP = 1.0 / 32;

    double eigenvalue(int l, double speed) {
        return l == 0 ? 0 : -speed * table.crossSection(l, inertia * speed * speed / 2);
    }

    double[] knots() {
        return Arrays.stream(table.knots())
                .map(energy -> Math.sqrt(2 * energy / inertia))
                .toArray();
    }

    void check(double variance) {
        double temperature = inertia * variance;
        if (!(temperature >= lowest * (1 - SLACK) && temperature <= highest * (1 + SLACK))) {
            throw new OutOfRangeException("the temperature " + show(temperature, si) + " is outside the range from "
                    + show(lowest, si) + " to " + show(highest, si) + " that the kernel was built for");
        }
    }

    /** The Maxwellian mean of the speed times the cross-section, by the trapezoid rule in ln E. */
    double meanRate(double variance) {
        check(variance);
        double sum = 0;
        for (int i = 0; i < 14 / LOG_STEP; i++) {
            double s = StrictMath.exp(i * LOG_STEP - 10);
            sum += LOG_STEP * s * s * StrictMath.exp(-s) * table.crossSection(0, s * inertia * variance);
        }
        return Math.sqrt(8 * variance / Math.PI) * sum;
    }

    static String show(double temperature, boolean si) {
        String number = temperature > 1e-6 && temperature < 1e12
                ? new BigDecimal(temperature)
                        .round(new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(temperature);
        return si ? number + " K" : number;
    }
}
