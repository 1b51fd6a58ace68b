package dev.sonine.channel;

import dev.sonine.channel.sweep.GapMesh;
import dev.sonine.dense.Dense;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Moments;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.system.SpeciesBlock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/**
 * The flow that a sweep gave. Each cell's cubic is bent into the quartic that keeps its first three modes and meets the
 * upwind states at both faces. That makes the profile continuous, and its fluxes constant. Immutable.
 */
final class SweptFlow {
    final ChannelSetup setting;
    private final GapMesh mesh;

    /** By block: the modes in the cells, the coefficients at the faces, and the values at each wall. */
    private final double[][] modes;

    private final double[][] faces;
    private final double[][][] walls;

    SweptFlow(ChannelSetup setting, double[][] modes, List<Sweep> sweeps) {
        this.setting = setting;
        this.modes = modes;
        mesh = setting.mesh;
        faces = sweeps.stream().map(Sweep::faces).toArray(double[][]::new);
        walls = sweeps.stream()
                .map(sweep -> new double[][] {sweep.atWall(0), sweep.atWall(1)})
                .toArray(double[][][]::new);
    }

    /** For every species, absent or not. */
    List<Distribution> at(double x) {
        int cell = mesh.cellAt(x);
        double[] p = GapMesh.legendre(mesh.local(cell, x));
        double[] factors = {p[0] - p[4], p[1] - p[3], p[2] - p[4]};
        List<Distribution> species = new ArrayList<>();
        for (int a = 0; a < setting.spec.mixture().size(); a++) {
            Basis basis = setting.spec.mixture().basis(a, setting.basis);
            species.add(
                    Distribution.of(basis, setting.spec.mixture().frame(a, setting.frame), new double[basis.size()]));
        }
        for (int b = 0; b < modes.length; b++) {
            SpeciesBlock block = setting.blocks().get(b);
            int size = block.size();
            double[] c = new double[size];
            for (int mode = 0; mode < factors.length; mode++) {
                Dense.addScaled(factors[mode], modes[b], (cell * GapMesh.NODES + mode) * size, c, 0, size);
            }
            Dense.addScaled((p[4] - p[3]) / 2, faces[b], cell * size, c, 0, size);
            Dense.addScaled((p[4] + p[3]) / 2, faces[b], (cell + 1) * size, c, 0, size);
            species.set(block.species(), Distribution.of(block.basis(), block.frame(), c));
        }
        return species;
    }

    MixtureMoments moments(double x) {
        return MixtureMoments.of(setting.spec.mixture(), at(x));
    }

    /** The integral of a quantity of the whole gas between two places, the second not below the first. */
    double integral(ToDoubleFunction<MixtureMoments> quantity, double from, double to) {
        return integralOf(x -> quantity.applyAsDouble(moments(x)), from, to);
    }

    double integralOf(DoubleUnaryOperator quantity, double from, double to) {
        double sum = 0;
        for (int cell = mesh.cellAt(from); cell < mesh.cells() && mesh.face(cell) < to; cell++) {
            double low = Math.max(from, mesh.face(cell));
            double high = Math.min(to, mesh.face(cell + 1));
            for (int node = 0; node < GapMesh.NODES; node++) {
                double x = low + (high - low) * (1 + GapMesh.RULE.node(node)) / 2;
                sum += (high - low) / 2 * GapMesh.RULE.weight(node) * quantity.applyAsDouble(x);
            }
        }
        return sum;
    }

    double massDensity(MixtureMoments gas) {
        double[] densities = gas.densities();
        return setting.spec
                .presentSpecies()
                .mapToDouble(a -> densities[a] * setting.spec.mixture().mass(a))
                .sum();
    }

    /** Along the walls, with each species about its own velocity, and so without the enthalpy that diffuses. */
    double heatAlong(IntFunction<Moments> species) {
        return setting.spec
                .presentSpecies()
                .mapToDouble(
                        a -> setting.spec.mixture().mass(a) * species.apply(a).heatFlux(1))
                .sum();
    }

    /** Across the gap, in the frame in which the walls' velocities are given. */
    static double energyFlux(MixtureMoments gas) {
        return gas.heatFlux(0) + gas.stress(0, 1) * gas.velocity(1);
    }

    /** Whether every species has a positive density and temperatures at the faces and the centres of the cells. */
    boolean isPhysical() {
        return Arrays.stream(mesh.samples(2))
                .mapToObj(this::at)
                .allMatch(species -> setting.spec
                        .presentSpecies()
                        .mapToObj(a -> species.get(a).moments())
                        .allMatch(own -> own.density() > 0
                                && own.temperature(0) > 0
                                && own.temperature(1) > 0
                                && own.temperature(2) > 0
                                && (own.rotation() == 0 || own.rotationalTemperature() > 0)));
    }

    WallDistribution atWall(int wall, int species) {
        for (int b = 0; b < walls.length; b++) {
            SpeciesBlock block = setting.blocks().get(b);
            if (block.species() == species) {
                return new WallDistribution(setting, block, wall, walls[b][wall]);
            }
        }
        throw new IllegalArgumentException(
                "the channel holds no " + setting.spec.mixture().label(species));
    }
}
