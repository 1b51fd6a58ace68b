package dev.sonine.distribution;

import dev.sonine.polynomial.HermiteSeries;
import dev.sonine.polynomial.SpeedMoments;
import org.hipparchus.util.CombinatoricsUtils;

/** A distribution that is expanded already. Its tails are those of its frame's Maxwellian. */
record ExpansionPart(Distribution f) implements Part {
    @Override
    public Outline outline() {
        Moments moments = f.moments();
        return new Outline(
                moments.density(),
                moments.velocity(0),
                moments.velocity(1),
                moments.velocity(2),
                moments.temperature(),
                f.frame().temperature());
    }

    /** Past the moments that the basis holds, or one that no gas can have, they go on as the frame's own do. */
    @Override
    public SpeedMoments speedMoments(double[] centre) {
        Frame centred = new Frame(centre[0], centre[1], centre[2], f.frame().temperature());
        Distribution moved = f.in(f.basis().velocities().full(), centred);
        int held = f.basis().order() / 2;
        double[][] powers = HermiteSeries.powers(2 * held, 1, 0);
        double[] moments = new double[SpeedMoments.HIGHEST + 1];
        boolean trusted = true;
        for (int k = 0; k < moments.length; k++) {
            double exact = trusted && k <= held ? moment(moved, powers, k) : 0;
            trusted = exact > 0;
            moments[k] = trusted || k == 0 ? Math.max(0, exact) : (k + 0.5) * moments[k - 1];
        }
        return SpeedMoments.of(moments, 2 * centred.temperature());
    }

    /** {@code ∫ |ξ|^2k f}. The power is isotropic, so a mode's share is that of one axis times a weight. */
    private static double moment(Distribution f, double[][] powers, int k) {
        double sum = 0;
        for (int degree = 0; degree <= k; degree++) {
            double isotropicPart = 0;
            for (int i = 0; i <= degree; i++) {
                for (int j = 0; i + j <= degree; j++) {
                    int l = degree - i - j;
                    isotropicPart += weight(i) * weight(j) * weight(l) * f.coefficient(2 * i, 2 * j, 2 * l);
                }
            }
            sum += isotropicPart * powers[2 * k][2 * degree] / (weight(degree) * (2 * degree + 1));
        }
        return (2 * k + 1) * HermiteSeries.ONE * HermiteSeries.ONE * sum;
    }

    /** {@code |h_2n(0) / h_0|}. */
    private static double weight(int n) {
        return Math.sqrt((double) CombinatoricsUtils.binomialCoefficient(2 * n, n)) / Math.scalb(1.0, n);
    }

    @Override
    public double[] coefficients(Basis basis, Frame frame) {
        return f.in(basis, frame).coefficients();
    }

    @Override
    public boolean rotates() {
        return f.basis().rotation() > 0;
    }

    @Override
    public double[] layers(Basis basis, Frame frame) {
        return rotates() ? coefficients(basis, frame) : Part.super.layers(basis, frame);
    }

    @Override
    public double rotationalMoment(int degrees, int k) {
        return rotates()
                ? f.moments().density() * Math.pow(f.moments().rotationalTemperature(), k)
                : Part.super.rotationalMoment(degrees, k);
    }
}
