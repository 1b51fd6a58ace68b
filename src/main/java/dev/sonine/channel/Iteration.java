package dev.sonine.channel;

import dev.sonine.channel.sweep.Anderson;
import dev.sonine.channel.sweep.GapMesh;
import dev.sonine.channel.sweep.Iterate;
import dev.sonine.dense.Dense;
import dev.sonine.distribution.Distribution;
import dev.sonine.system.SpeciesBlock;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Sweeps towards the steady flow in one {@link ChannelSetup}. */
final class Iteration {
    /** Residuals are shares of the departure from equilibrium, or of this, so that they can fall past round-off. */
    static final double FAINTEST = 1e-6;

    private final ChannelSetup setting;
    private final GapMesh mesh;
    private final CellCollisions collisions;
    private final List<Sweep> sweeps;
    private final SweepAcceleration correction;
    private final Anderson anderson = new Anderson();

    /** By block: what the gradients add to the rates at every node. */
    private final List<double[]> sources;

    private Iterate current;

    /** The coefficients that the last sweep gave, whose fluxes are those at its faces. */
    private double[][] swept;

    Iteration(
            ChannelSetup setting,
            DoubleFunction<List<Distribution>> start,
            CellCollisions collisions,
            double knudsen,
            @Nullable ForkJoinPool pool) {
        this.setting = setting;
        this.collisions = collisions;
        mesh = setting.mesh;
        sweeps = setting.blocks().stream()
                .map(block -> new Sweep(setting, block, pool))
                .toList();
        sources = setting.blocks().stream()
                .map(block -> setting.gradients.source(block, setting.amount(block)))
                .toList();
        correction = new SweepAcceleration(setting, sweeps, collisions, knudsen);
        swept = setting.blocks().stream().map(block -> modesOf(block, start)).toArray(double[][]::new);
        current = new Iterate(swept, Iterate.like(swept).d());
        holdDensity(current);
    }

    private double[] modesOf(SpeciesBlock block, DoubleFunction<List<Distribution>> flow) {
        double[] nodes = new double[mesh.nodes() * block.size()];
        for (int row = 0; row < mesh.nodes(); row++) {
            Distribution f = flow.apply(mesh.node(row)).get(block.species());
            System.arraycopy(
                    f.in(block.basis(), block.frame()).coefficients(), 0, nodes, row * block.size(), block.size());
        }
        return mesh.toModes(nodes);
    }

    /** Returns the residual of the state that it began with, and moves on only if that is between the two bounds. */
    double step(double tolerance, double limit) {
        // 1. Collide at the nodes.
        double[][] rates = collisions.rates(
                setting, Arrays.stream(current.c()).map(mesh::toNodes).toArray(double[][]::new));

        // 2. Sweep each block.
        Iterate image = Iterate.like(swept);
        for (int b = 0; b < sweeps.size(); b++) {
            double[] source = sources.get(b);
            for (int row = 0; row < mesh.nodes(); row++) {
                Dense.addScaled(1, source, 0, rates[b], row * source.length, source.length);
            }
            double[] gain = mesh.toModes(rates[b]);
            Dense.addScaled(1, current.d()[b], gain);
            sweeps.get(b).apply(current.c()[b], gain, image.c()[b], image.d()[b]);
        }
        swept = image.copy().c();

        // 3. Correct the slow modes, and mix with the earlier sweeps.
        correction.addTo(image, current);
        holdDensity(image);
        Iterate residual = weighted(image.minus(current));
        double size = Math.sqrt(residual.dot(residual));
        if (size > tolerance && size < limit) {
            current = anderson.next(image, residual);
        }
        return size;
    }

    private void holdDensity(Iterate state) {
        for (int b = 0; b < sweeps.size(); b++) {
            double factor = setting.amount(sweeps.get(b).block) / mesh.mean(state.c()[b]);
            Dense.scale(factor, state.c()[b]);
            Dense.scale(factor, state.d()[b]);
        }
    }

    /** A slow flow beside a large difference in temperature, or the reverse, must converge too. */
    private Iterate weighted(Iterate change) {
        for (int b = 0; b < sweeps.size(); b++) {
            Sweep sweep = sweeps.get(b);
            SpeciesBlock block = sweep.block;
            double unit = setting.amount(block) * Math.sqrt(mesh.cells());
            double[] weights = new double[block.size()];
            for (int mode = 0; mode < weights.length; mode++) {
                double signal = block.basis().degree(mode, 1) % 2 == 1 ? setting.drift : setting.heating;
                weights[mode] = 1 / (unit * Math.max(signal, FAINTEST));
            }
            for (int row = 0; row < mesh.nodes(); row++) {
                Dense.multiply(weights, change.c()[b], row * weights.length);
                Dense.multiply(weights, change.d()[b], row * weights.length);
            }
            Dense.scale(1 / sweep.typicalDamping, change.d()[b]);
        }
        return change;
    }

    /** The flow that the last sweep gave. */
    SweptFlow profile() {
        return new SweptFlow(setting, swept, sweeps);
    }
}
