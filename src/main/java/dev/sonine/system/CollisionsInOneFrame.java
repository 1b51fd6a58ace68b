package dev.sonine.system;

import dev.sonine.algorithm.axial.Dense;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.distribution.Frame;

/** The pair terms of a system in one frame, all at once on the tuned kernels. */
public final class CollisionsInOneFrame implements Collisions {
    private final MixtureOperator operator;
    private final double[] product;
    private Frame frame;
    private double rateBound;

    public CollisionsInOneFrame(KineticSystem system, MixtureOperator operator, double[] densities) {
        this.operator = operator;
        frame = system.blocks().getFirst().frame();
        rateBound = operator.rateBound(frame, densities);
        product = new double[system.size()];
    }

    @Override
    public void moveTo(KineticSystem system, double[] densities) {
        frame = system.blocks().getFirst().frame();
        rateBound = operator.rateBound(frame, densities);
    }

    @Override
    public void addRates(double time, double[] state, double[] rates) {
        operator.collide(frame, state, product);
        Dense.addScaled(1, product, rates);
    }

    @Override
    public void addDerivative(double time, double[] state, double[] direction, double[] change) {
        operator.collide(frame, state, direction, product);
        Dense.addScaled(2, product, change);
    }

    @Override
    public double rateBound() {
        return rateBound;
    }

    @Override
    public void close() {
        operator.close();
    }
}
