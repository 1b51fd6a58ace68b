package dev.sonine.channel;

import dev.sonine.channel.sweep.GapMesh;
import dev.sonine.channel.sweep.Streaming;
import dev.sonine.dense.Dense;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Frame;
import dev.sonine.flow.VelocityGrid;
import dev.sonine.polynomial.RotationalModes;
import dev.sonine.system.SpeciesBlock;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Carries one block across the gap on its grid. With E to evaluate and P to project, it solves
 *
 * <pre>v₁ ∂f/∂x + ν f = E (q(c) + d) + ν E c - a ∂f/∂v₂</pre>
 *
 * and returns {@code c = P f} and {@code d = P ν (1 - E P) f}. At a fixed point d gives back the moments that the
 * damping of the unresolved part took, so the scheme conserves what q conserves. The layers of a molecule take turns on
 * one grid, and each has a P that ends at its own order.
 */
final class Sweep {
    final SpeciesBlock block;
    final VelocityGrid grid;

    /** ν, by cell and point. */
    final double[][] damping;

    /** Its mean over the molecules at the centre. */
    final double typicalDamping;

    final List<Streaming.Emitter> walls;

    private final Basis basis;
    private final GapMesh mesh;
    private final double acceleration;
    private final int passes;
    private final Streaming streaming;

    // By row and point.
    private final double[] source;
    private final double[] f;
    private final double[] work;

    /** By layer, face and point, after the last sweep. */
    private final double[][] faces;

    Sweep(ChannelSetup setting, SpeciesBlock block, @Nullable ForkJoinPool pool) {
        this.block = block;
        ChannelSpec spec = setting.spec;
        mesh = setting.mesh;
        acceleration = spec.acceleration();
        passes = passesFor(spec.kick());
        basis = block.basis();
        grid = pool == null
                ? VelocityGrid.of(basis.velocities(), block.frame())
                : VelocityGrid.of(basis.velocities(), block.frame(), pool);
        damping = new double[mesh.cells()][];
        Arrays.setAll(damping, cell -> Damping.of(setting, block, cell, grid));
        double[] shares = grid.maxwellian(block.frame());
        Dense.multiply(grid.weights(), shares, 0);
        typicalDamping = Dense.dot(shares, damping[mesh.cells() / 2]);
        // A mirror's own state must not count, even if the grid cannot hold it.
        walls = IntStream.range(0, 2)
                .mapToObj(side -> setting.conditions.wall(spec, side, block.species()))
                .map(wall -> emitter(
                        wall.accommodation(), wall.accommodation() == 0 ? block.frame() : frameOf(wall, spec, block)))
                .toList();
        source = new double[mesh.nodes() * grid.size()];
        f = new double[source.length];
        work = acceleration == 0 ? source : new double[source.length];
        streaming = new Streaming(mesh, grid, damping, walls, f, pool);
        faces = new double[basis.internalOrder() + 1][streaming.faces.length];
    }

    private Streaming.Emitter emitter(double accommodation, Frame of) {
        double[] layers = new double[basis.internalOrder() + 1];
        double ratio = of.temperature() / block.frame().temperature();
        Arrays.setAll(layers, layer -> RotationalModes.rescaled(basis.rotation(), layer, 0, ratio));
        return new Streaming.Emitter(accommodation, grid.maxwellian(of), layers);
    }

    /**
     * The force on the unresolved part is taken from the pass before. Each pass adds a power of the kick, and makes one
     * more degree along the walls exact for molecules that do not collide. Four reach the heat flux.
     */
    private static int passesFor(double kick) {
        return kick == 0 ? 1 : kick < 0.003 ? 2 : kick < 0.03 ? 3 : 4;
    }

    static Frame frameOf(Wall wall, ChannelSpec spec, SpeciesBlock block) {
        return new Frame(0, wall.velocity(), 0, spec.mixture().variance(block.species(), wall.temperature()));
    }

    /** {@code gain} is {@code q(c) + d}, with the source of any gradients. */
    void apply(double[] c, double[] gain, double[] newC, double[] newD) {
        for (int layer = 0; layer < faces.length; layer++) {
            evaluate(layer, gain, source);
            evaluate(layer, c, f);
            if (acceleration != 0) {
                grid.differentiate(f, work);
                Dense.addScaled(-acceleration, work, source);
            }
            for (int row = 0; row < mesh.nodes(); row++) {
                addDamped(damping[row / GapMesh.NODES], row * grid.size());
            }
            streamAndSplit(layer, source, newC);
            for (int pass = 1; pass < passes; pass++) {
                grid.differentiate(f, work);
                Dense.scale(-acceleration, work);
                Dense.addScaled(1, source, work);
                streamAndSplit(layer, work, newC);
            }
            damp(f);
            project(layer, f, newD);
            System.arraycopy(streaming.faces, 0, faces[layer], 0, streaming.faces.length);
        }
    }

    /** Leaves the unresolved part in f. */
    private void streamAndSplit(int layer, double[] from, double[] c) {
        streaming.solve(layer, from, f);
        project(layer, f, c);
        evaluate(layer, c, work);
        Dense.addScaled(-1, work, f);
    }

    private void evaluate(int layer, double[] states, double[] values) {
        int size = basis.layerSize(0);
        double[] padded = new double[mesh.nodes() * size];
        for (int row = 0; row < mesh.nodes(); row++) {
            System.arraycopy(
                    states, row * basis.size() + basis.layerStart(layer), padded, row * size, basis.layerSize(layer));
        }
        grid.evaluate(padded, values);
    }

    private void project(int layer, double[] values, double[] states) {
        int size = basis.layerSize(0);
        int rows = values.length / grid.size();
        double[] padded = new double[rows * size];
        grid.project(values, padded);
        for (int row = 0; row < rows; row++) {
            System.arraycopy(
                    padded, row * size, states, row * basis.size() + basis.layerStart(layer), basis.layerSize(layer));
        }
    }

    /** Adds ν f to a row of the source, in one pass, since neither fits the cache. */
    private void addDamped(double[] rates, int start) {
        for (int point = 0; point < rates.length; point++) {
            source[start + point] += rates[point] * f[start + point];
        }
    }

    private void damp(double[] values) {
        for (int row = 0; row < mesh.nodes(); row++) {
            Dense.multiply(damping[row / GapMesh.NODES], values, row * grid.size());
        }
    }

    /** The coefficients at each face, after the last sweep. */
    double[] faces() {
        double[] coefficients = new double[(mesh.cells() + 1) * block.size()];
        for (int layer = 0; layer < faces.length; layer++) {
            project(layer, faces[layer], coefficients);
        }
        return coefficients;
    }

    /** The values of layer 0 at wall 0 or 1, after the last sweep. */
    double[] atWall(int wall) {
        int from = wall * mesh.cells() * grid.size();
        return Arrays.copyOfRange(faces[0], from, from + grid.size());
    }
}
