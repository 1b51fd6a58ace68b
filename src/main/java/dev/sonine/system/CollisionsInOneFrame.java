package dev.sonine.system;

import dev.sonine.algorithm.axial.Dense;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.distribution.Frame;
import java.util.Arrays;

/** The pair terms of a system in one frame, all at once on the tuned kernels. */
public final class CollisionsInOneFrame implements Collisions {
    private final MixtureOperator operator;
    private final double[] product;
    private final SpeciesBlock[] backgrounds;
    private Frame frame;
    private double rateBound;

    public CollisionsInOneFrame(KineticSystem system, MixtureOperator operator, double[] densities) {
        this.operator = operator;
        frame = system.blocks().getFirst().frame();
        rateBound = operator.rateBound(frame, densities);
        product = new double[system.size()];
        backgrounds = system.blocks().stream()
                .filter(block -> system.isBackground(block.species()))
                .toArray(SpeciesBlock[]::new);
    }

    @Override
    public void moveTo(KineticSystem system, double[] densities) {
        frame = system.blocks().getFirst().frame();
        rateBound = operator.rateBound(frame, densities);
    }

    @Override
    public void addRates(double time, double[] state, double[] rates) {
        operator.collide(frame, state, product);
        addProduct(1, rates);
    }

    @Override
    public void addDerivative(double time, double[] state, double[] direction, double[] change) {
        operator.collide(frame, state, direction, product);
        addProduct(2, change);
    }

    private void addProduct(double factor, double[] to) {
        for (SpeciesBlock held : backgrounds) {
            Arrays.fill(product, held.offset(), held.end(), 0);
        }
        Dense.addScaled(factor, product, to);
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
