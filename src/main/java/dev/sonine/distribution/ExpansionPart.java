package dev.sonine.distribution;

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

    @Override
    public double[] coefficients(Basis basis, Frame frame) {
        return f.in(basis, frame).coefficients();
    }
}
