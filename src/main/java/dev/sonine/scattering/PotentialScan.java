package dev.sonine.scattering;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A potential on a fine grid in ln r, which brackets every turning point. The grid starts at the potential's highest
 * point. Inside that there is a hard wall, as is usual for a form that turns over, such as Buckingham's.
 */
final class PotentialScan {
    private static final double STEP = 1.0 / 128;

    /** The grid reaches this many steps to each side of the typical distance: eleven decades. */
    private static final int REACH = 3200;

    final DoubleUnaryOperator potential;
    final double[] radii;
    final double[] energies;

    PotentialScan(DoubleUnaryOperator potential, double length) {
        this.potential = potential;
        double[] r = new double[2 * REACH + 1];
        double[] v = new double[r.length];
        int peak = r.length - 1;
        for (int i = peak; i >= 0 && v[peak] < Double.POSITIVE_INFINITY; i--) {
            r[i] = length * StrictMath.exp((i - REACH) * STEP);
            v[i] = potential.applyAsDouble(r[i]);
            if (!(v[i] > Double.NEGATIVE_INFINITY)) {
                // A formula may break down deep within its core.
                if (i < REACH && v[peak] > 0) {
                    break;
                }
                throw new IllegalArgumentException("the potential is not finite: V(" + (float) r[i] + ") is " + v[i]);
            }
            peak = v[i] > v[peak] ? i : peak;
        }
        if (!(v[peak] > 0)) {
            throw new IllegalArgumentException("the potential has no repulsive core: it is nowhere positive");
        }
        radii = Arrays.copyOfRange(r, peak, r.length);
        energies = Arrays.copyOfRange(v, peak, v.length);
    }
}
