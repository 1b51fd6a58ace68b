package dev.sonine.relaxation;

import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.gas.Mixture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The species of a run as one array: the coefficients of each, one after another. */
final class StateLayout {
    private final List<Distribution> start;
    private final Mixture mixture;
    private final Soundness[] soundness;

    StateLayout(Mixture mixture, List<Distribution> start) {
        this.mixture = mixture;
        this.start = List.copyOf(start);
        soundness = new Soundness[start.size()];
        double[] state = start();
        Arrays.setAll(soundness, species -> new Soundness(start.get(species).basis(), state, species * block()));
    }

    /** The number of coefficients of each species. */
    int block() {
        return start.getFirst().basis().size();
    }

    double[] start() {
        return joined(Distribution::coefficients);
    }

    /** The projection of the species' Maxwellians, if they have them. */
    double @Nullable [] equilibrium() {
        return start.stream().allMatch(f -> f.equilibrium().isPresent())
                ? joined(f -> f.equilibrium().orElseThrow().coefficients(f.basis(), f.frame()))
                : null;
    }

    private double[] joined(Function<Distribution, double[]> part) {
        return start.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
    }

    List<Distribution> species(double[] state) {
        List<Distribution> species = new ArrayList<>();
        int offset = 0;
        for (Distribution first : start) {
            int end = offset + first.basis().size();
            Distribution f = Distribution.of(first.basis(), first.frame(), Arrays.copyOfRange(state, offset, end));
            species.add(first.equilibrium().map(f::around).orElse(f));
            offset = end;
        }
        return species;
    }

    /** Why a state describes no gas, if it does not. It allocates nothing for a sound one. */
    @Nullable
    String fault(double[] state) {
        for (int species = 0; species < soundness.length; species++) {
            String fault = soundness[species].fault(state);
            if (fault != null) {
                return soundness.length == 1 ? fault : "in " + mixture.label(species) + ", " + fault;
            }
        }
        return null;
    }

    /** What to change when a run diverges. In a frame that is too cool, a higher order makes matters worse. */
    String remedy() {
        boolean tooCool = start.stream()
                .filter(f -> f.coefficient(0, 0, 0) != 0)
                .anyMatch(f -> {
                    Frame frame = f.frame();
                    double[] velocity = {frame.vx(), frame.vy(), frame.vz()};
                    return Start.of(f).tailTemperature(f.basis().order(), velocity) >= 2 * frame.temperature();
                });
        return "the expansion does not resolve f, so use "
                + (tooCool ? "a hotter frame" : "a higher order, in the frame that suits the start at that order");
    }
}
