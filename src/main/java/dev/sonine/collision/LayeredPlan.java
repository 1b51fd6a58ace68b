package dev.sonine.collision;

import dev.sonine.algorithm.Evaluator;
import dev.sonine.algorithm.Footprint;
import dev.sonine.algorithm.LayerBlocks;
import dev.sonine.algorithm.LayerLayout;
import dev.sonine.algorithm.Plan;
import dev.sonine.algorithm.SphericalState;
import dev.sonine.distribution.Basis;
import dev.sonine.gas.Mixture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Serves molecules with an algorithm that takes each layer as a block: pads the layers, evaluates, and cuts them again.
 */
record LayeredPlan(Plan blocks, LayerLayout layout, Basis basis, Footprint kernels) implements Plan {
    static LayeredPlan of(Plan blocks, LayerLayout layout, Mixture mixture, Basis basis) {
        long bytes = IntStream.range(0, mixture.size())
                .filter(a -> mixture.rotation(a).degrees() > 0)
                .mapToLong(a -> mixture.size() * LayerBlocks.bytes(layout.layers(a), basis.order()))
                .sum();
        return new LayeredPlan(blocks, layout, basis, new Footprint(0, bytes));
    }

    @Override
    public Footprint tables() {
        return blocks.tables().plus(kernels);
    }

    @Override
    public Footprint evaluator() {
        return blocks.evaluator().plus(Footprint.ofDoubles(3L * layout.blocks() * basis.size()));
    }

    @Override
    public Footprint worker() {
        return blocks.worker();
    }

    @Override
    public int tasks() {
        return blocks.tasks();
    }

    @Override
    public Supplier<Evaluator> build(@Nullable ForkJoinPool pool) {
        Supplier<Evaluator> evaluators = blocks.build(pool);
        return () -> new Padding(evaluators.get(), layout, basis.size());
    }

    private static final class Padding implements Evaluator {
        private final Evaluator blocks;
        private final LayerLayout layout;
        private final int blockSize;
        private final double[] state;
        private final double[] other;
        private final double[] rates;

        Padding(Evaluator blocks, LayerLayout layout, int blockSize) {
            this.blocks = blocks;
            this.layout = layout;
            this.blockSize = blockSize;
            state = new double[layout.blocks() * blockSize];
            other = new double[state.length];
            rates = new double[state.length];
        }

        @Override
        public void evaluate(double temperature, double[] c, double[] q, boolean share) {
            blocks.evaluate(temperature, pad(c, state), rates, share);
            cut(q);
        }

        @Override
        public void evaluateBilinear(double temperature, double[] f, double[] g, double[] q) {
            blocks.evaluateBilinear(temperature, pad(f, state), pad(g, other), rates);
            cut(q);
        }

        private double[] pad(double[] c, double[] padded) {
            for (int block = 0; block < layout.blocks(); block++) {
                layout.pad(block, c, padded, block * blockSize);
            }
            return padded;
        }

        private void cut(double[] q) {
            for (int block = 0; block < layout.blocks(); block++) {
                layout.cut(block, rates, block * blockSize, q);
            }
        }

        @Override
        public @Nullable SphericalState sphericalState() {
            return blocks.sphericalState();
        }
    }
}
