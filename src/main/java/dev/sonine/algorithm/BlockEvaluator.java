package dev.sonine.algorithm;

import dev.sonine.model.Block;
import dev.sonine.model.Model;
import java.util.Arrays;
import java.util.List;

/**
 * An evaluator that takes a state block by block, in the model's basis. Blocks that no coupling reads or feeds cost
 * nothing, and a background is loaded again only when it has changed.
 */
public abstract class BlockEvaluator implements Evaluator {
    /** A state and, for the bilinear form, another. */
    public static final int OPERANDS = 2;

    private final Block[] read;
    private final Block[] fed;
    private final boolean feedsAll;
    private final double[] padded;

    /** By operand and block: what was last loaded, which is zero at first. It is empty for a block that is fed. */
    private final double[][][] held;

    protected BlockEvaluator(Model model) {
        read = model.read();
        fed = model.fed();
        feedsAll = fed.length == model.blocks().size();
        padded = new double[model.basis().size()];
        held = new double[OPERANDS][][];
        Arrays.setAll(
                held,
                _ -> model.blocks().stream()
                        .map(block -> new double[List.of(fed).contains(block) ? 0 : padded.length])
                        .toArray(double[][]::new));
    }

    public static Footprint footprint(Model model) {
        return Footprint.ofDoubles((1 + (long) OPERANDS * (model.blocks().size() - model.fed().length))
                * model.basis().size());
    }

    /** Keeps a block of one operand until it is loaded again. At first every block is zero. */
    protected abstract void load(int operand, int block, double[] coefficients);

    /** Computes Q(f) from one operand, or twice Q(f, g) from two. */
    protected abstract void run(double temperature, int operands, boolean share);

    /** Writes a multiple of one block's rates. */
    protected abstract void store(int block, double factor, double[] rates, boolean share);

    @Override
    public final void evaluate(double temperature, double[] c, double[] q, boolean share) {
        loadAll(0, c);
        finish(temperature, 1, q, share);
    }

    @Override
    public final void evaluateBilinear(double temperature, double[] f, double[] g, double[] q) {
        loadAll(0, f);
        loadAll(1, g);
        finish(temperature, 2, q, true);
    }

    private void loadAll(int operand, double[] c) {
        for (Block block : read) {
            block.pad(c, padded);
            double[] last = held[operand][block.index()];
            if (!Arrays.equals(last, padded)) {
                load(operand, block.index(), padded);
                System.arraycopy(padded, 0, last, 0, last.length);
            }
        }
    }

    private void finish(double temperature, int operands, double[] q, boolean share) {
        run(temperature, operands, share);
        if (!feedsAll) {
            Arrays.fill(q, 0);
        }
        for (Block block : fed) {
            store(block.index(), 1.0 / operands, padded, share);
            block.cut(padded, q);
        }
    }
}
