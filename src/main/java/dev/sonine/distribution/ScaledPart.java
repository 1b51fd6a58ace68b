package dev.sonine.distribution;

import dev.sonine.polynomial.SpeedMoments;
import org.hipparchus.util.MathArrays;

/** A multiple of another part. */
record ScaledPart(Part part, double factor) implements Part {
    @Override
    public Outline outline() {
        Outline shape = part.outline();
        return new Outline(
                factor * shape.density(), shape.vx(), shape.vy(), shape.vz(), shape.temperature(), shape.hottest());
    }

    @Override
    public SpeedMoments speedMoments(double[] centre) {
        return part.speedMoments(centre).times(factor);
    }

    @Override
    public double[] coefficients(Basis basis, Frame frame) {
        return MathArrays.scale(factor, part.coefficients(basis, frame));
    }

    @Override
    public boolean rotates() {
        return part.rotates();
    }

    @Override
    public double[] layers(Basis basis, Frame frame) {
        return MathArrays.scale(factor, part.layers(basis, frame));
    }

    @Override
    public double rotationalMoment(int degrees, int k) {
        return factor * part.rotationalMoment(degrees, k);
    }
}
