package dev.sonine.channel;

import dev.sonine.channel.sweep.GapMesh;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.FrameTemperature;
import dev.sonine.distribution.Symmetry;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.system.KineticSystem;
import dev.sonine.system.SpeciesBlock;
import dev.sonine.transport.Transport;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What stays fixed while one order is iterated: the frame and the blocks, chosen for the flow that it starts from. */
final class ChannelSetup {
    final ChannelSpec spec;
    final ChannelConditions conditions;
    final Gradients gradients;
    final GapMesh mesh;
    final Basis basis;

    /** The first species'. */
    final Frame frame;

    final KineticSystem system;

    /** By cell, at the start. */
    final List<MixtureMoments> gas;

    /** The range of the velocity, in thermal speeds. It is the size of the modes that are odd along the walls. */
    final double drift;

    /** That of the even modes. What gradients do to those is of second order, and is measured by the first. */
    final double heating;

    ChannelSetup(ChannelSpec spec, Solver solver, int order, DoubleFunction<List<Distribution>> start) {
        this.spec = spec;
        conditions = solver.conditions;
        gradients = solver.gradients;
        mesh = solver.mesh;
        basis = Basis.of(order).with(Symmetry.MIRROR);
        gas = IntStream.range(0, mesh.cells())
                .mapToObj(cell ->
                        MixtureMoments.of(spec.mixture(), start.apply((mesh.face(cell) + mesh.face(cell + 1)) / 2)))
                .toList();
        DoubleSummaryStatistics velocity = range(Wall::velocity, local -> local.velocity(1));
        DoubleSummaryStatistics temperature = range(Wall::temperature, MixtureMoments::temperature);
        double reach = (velocity.getMax() - velocity.getMin()) / 2;
        double chosen = Math.max(
                FrameTemperature.forRange(temperature.getMin(), temperature.getMax()), frameForBeams(spec, reach));
        frame = new Frame(0, velocity.getMin() + reach, 0, spec.mixture().variance(0, chosen));
        system = KineticSystem.inCommonFrame(spec.mixture(), spec.presentSpecies(), basis, frame);
        drift = Math.min(1, Math.max(2 * reach / spec.thermalSpeed(), gradients.signal));
        heating = Math.min(1, 1 - temperature.getMin() / temperature.getMax() + drift * drift + gradients.signal);
    }

    /** The least temperature of a frame that holds gas which moves so fast in it. */
    static double frameForBeams(ChannelSpec spec, double reach) {
        double heaviest =
                spec.presentSpecies().mapToDouble(spec.mixture()::mass).max().orElseThrow();
        return FrameTemperature.forBeam(heaviest, reach) / spec.mixture().boltzmann();
    }

    private DoubleSummaryStatistics range(ToDoubleFunction<Wall> ofWall, ToDoubleFunction<MixtureMoments> ofGas) {
        DoubleSummaryStatistics range = spec.ofWalls(ofWall);
        gas.stream().mapToDouble(ofGas).forEach(range);
        return range;
    }

    /** The coefficients of the operator that is solved with. */
    Transport transport() {
        return Transport.of(spec.mixture(), basis.order(), spec.temperature(), spec.amounts());
    }

    List<SpeciesBlock> blocks() {
        return system.blocks();
    }

    /** A block's first coefficient, as a mean over the gap. */
    double amount(SpeciesBlock block) {
        return spec.density() * spec.fractions().get(block.species()) * StrictMath.pow(Math.PI, -0.75);
    }

    /** The frame in which a block's species is in equilibrium with the gas of a cell. */
    Frame localFrame(SpeciesBlock block, int cell) {
        MixtureMoments local = gas.get(cell);
        return new Frame(0, local.velocity(1), 0, spec.mixture().variance(block.species(), local.temperature()));
    }
}
