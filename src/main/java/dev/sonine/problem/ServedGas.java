package dev.sonine.problem;

import dev.sonine.channel.ChannelSpec;
import dev.sonine.channel.ChannelSpec.TemperatureRange;
import dev.sonine.channel.Wall;
import dev.sonine.distribution.Distribution;
import dev.sonine.estimate.Initial;
import dev.sonine.gas.Drive;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.system.Heating;
import dev.sonine.system.KineticSystem;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A gas with kernels for one problem, and the temperatures which that problem's warnings are about. */
public record ServedGas(Mixture mixture, double coldest, double hottest) {
    /** Kernels are built with a margin, which takes a force's heating up to this factor. */
    private static final double TOLERATED_HEATING = 1.2;

    /** No order resolves more, so kernels need not serve it. */
    private static final double MOST_HEATING = 30;

    /** For the frames of a start, and for its final temperature too if it evolves. */
    public static ServedGas forStart(GasSupply gases, Initial start, boolean evolves) {
        Mixture masses = gases.masses();
        double gas = MixtureMoments.of(masses, start.species()).finalTemperature();
        double frame = masses.temperature(0, start.frame().temperature());
        double lowest = gas > 0 ? Math.min(gas, frame) : frame;
        double highest = gas > frame ? gas : frame;
        double coldest = lowest;
        double hottestFrame = highest;
        for (int a = 0; a < masses.size(); a++) {
            Distribution f = start.species().get(a);
            double own = masses.temperature(a, f.moments().temperature());
            coldest = own > 0 ? Math.min(coldest, own) : coldest;
            hottestFrame =
                    Math.max(hottestFrame, masses.temperature(a, f.frame().temperature()));
        }
        Mixture mixture = start.ownFrames()
                ? gases.over(coldest, hottestFrame)
                : evolves ? gases.over(lowest, highest) : gases.over(frame, frame);
        return new ServedGas(mixture, coldest, highest);
    }

    /** The gas for the temperatures that a drive leads to. This one's cross-sections tell how far that is. */
    public ServedGas heated(GasSupply gases, Initial start, Set<Integer> backgrounds, Drive drive, double end) {
        if (!drive.acts() || !gases.needsRange() || !Double.isFinite(end)) {
            return this;
        }
        Heating heating =
                Heating.of(KineticSystem.of(mixture, start.species(), backgrounds, drive), start.species(), end);
        return new ServedGas(
                gases.overEstimate(heating.coldest(), heating.hottest()),
                Math.min(coldest, heating.coldest()),
                Math.max(hottest, heating.hottest()));
    }

    /** For what a channel's walls alone can make of the gas. */
    public static ServedGas forWalls(GasSupply gases, List<Double> fractions, List<Wall> walls) {
        Mixture masses = gases.masses();
        double heaviest = IntStream.range(0, fractions.size())
                .filter(a -> fractions.get(a) > 0)
                .mapToDouble(masses::mass)
                .max()
                .orElseThrow();
        List<Wall> felt =
                walls.stream().filter(wall -> wall.accommodation() > 0).toList();
        TemperatureRange range =
                ChannelSpec.temperatureRange(felt.getFirst(), felt.getLast(), 0, heaviest, masses.boltzmann());
        return new ServedGas(gases.over(range.lowest(), range.highest()), range.lowest(), range.highest());
    }

    /** The gas for a channel in which a force may heat it further, as this one's viscosity tells. */
    public ServedGas heatedTo(GasSupply gases, double expected) {
        double reached = Math.min(MOST_HEATING * hottest, expected);
        return new ServedGas(
                reached > TOLERATED_HEATING * hottest ? gases.over(coldest, reached) : mixture, coldest, reached);
    }
}
