package dev.sonine.run.shock;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.shock.Shock;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.MathArrays;

/** One species' f at one place: what there is of the two end Maxwellians exactly, and only the rest as a series. */
final class Snapshot {
    private static final int POINTS = 161;

    /** In the frame's thermal speeds. */
    private static final double REACH = 4;

    final Distribution f;
    final List<Maxwellian> ends;
    private final Distribution rest;

    Snapshot(Shock shock, double x, int species) {
        f = shock.distribution(x, species);
        ends = shock.endMaxwellians(x, species);
        double[] left = f.coefficients();
        for (Maxwellian end : ends) {
            left = MathArrays.ebeSubtract(left, end.coefficients(f.basis(), f.frame()));
        }
        rest = Distribution.of(f.basis(), f.frame(), left);
    }

    private double[] on(double[] vx, double[] vy, double[] vz) {
        double[] values = rest.valuesOn(vx, vy, vz);
        Basis lowest = Basis.of(Basis.MIN_ORDER);
        for (Maxwellian end : ends) {
            Distribution exact = Distribution.of(lowest, end.frame(), end.coefficients(lowest, end.frame()));
            values = MathArrays.ebeAdd(values, exact.valuesOn(vx, vy, vz));
        }
        return values;
    }

    /** What the series' last two degrees add on the axis of the flow, over the peak of f. Those cut off are alike. */
    double ripple() {
        double[] axis = new double[POINTS];
        Arrays.setAll(axis, i -> f.frame().vx() + REACH * f.frame().thermalSpeed() * (2.0 * i / (POINTS - 1) - 1));
        double[] zero = {0};
        Distribution shorter = rest.in(Basis.of(f.basis().order() - 2), f.frame());
        double added = MathArrays.distanceInf(rest.valuesOn(axis, zero, zero), shorter.valuesOn(axis, zero, zero));
        return added / Arrays.stream(on(axis, zero, zero)).max().orElseThrow();
    }
}
