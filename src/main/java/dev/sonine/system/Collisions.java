package dev.sonine.system;

import dev.sonine.algorithm.axial.Dense;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.distribution.Frame;

/** The pair terms of a system in one frame, all at once on the tuned kernels. */
public final class Collisions implements Term {
    private final MixtureOperator operator;
    private final Frame frame;
    private final double rateBound;
    private final double[] product;

    public Collisions(KineticSystem system, MixtureOperator operator, double[] densities) {
        this.operator = operator;
        frame = system.blocks().getFirst().frame();
        rateBound = operator.rateBound(frame, densities);
        product = new double[system.size()];
    }

    @Override
    public void addRates(double[] state, double[] rates) {
        operator.collide(frame, state, product);
        Dense.addScaled(1, product, rates);
    }

    @Override
    public void addDerivative(double[] state, double[] direction, double[] change) {
        operator.collide(frame, state, direction, product);
        Dense.addScaled(2, product, change);
    }

    @Override
    public double rateBound() {
        return rateBound;
    }
}
