package dev.sonine.channel;

import dev.sonine.collision.MixtureOperator;
import dev.sonine.collision.MixtureSpec;
import dev.sonine.system.SpeciesBlock;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** The operator, on states that are kept block by block. It is the one place that knows the operator's layout. */
final class CellCollisions implements AutoCloseable {
    private final MixtureOperator operator;

    CellCollisions(MixtureSpec spec, @Nullable ForkJoinPool pool) {
        operator = pool == null ? MixtureOperator.of(spec) : MixtureOperator.of(spec, pool);
    }

    /** Both have an array for each block, with any number of states in it. */
    double[][] rates(ChannelSetup setting, double[][] states) {
        List<SpeciesBlock> blocks = setting.blocks();
        int count = states[0].length / blocks.getFirst().size();
        int size = operator.spec().size();
        double[] f = new double[count * size];
        for (int b = 0; b < blocks.size(); b++) {
            SpeciesBlock block = blocks.get(b);
            for (int i = 0; i < count; i++) {
                System.arraycopy(states[b], i * block.size(), f, i * size + placeOf(block), block.size());
            }
        }
        double[] temperatures = new double[count];
        Arrays.fill(temperatures, setting.frame.temperature());
        double[] q = new double[f.length];
        operator.collideCells(temperatures, f, q);
        double[][] rates = new double[blocks.size()][];
        for (int b = 0; b < blocks.size(); b++) {
            SpeciesBlock block = blocks.get(b);
            rates[b] = new double[states[b].length];
            for (int i = 0; i < count; i++) {
                System.arraycopy(q, i * size + placeOf(block), rates[b], i * block.size(), block.size());
            }
        }
        return rates;
    }

    /** The operator has room for absent species too. */
    private int placeOf(SpeciesBlock block) {
        return operator.spec().offset(block.species());
    }

    @Override
    public void close() {
        operator.close();
    }
}
