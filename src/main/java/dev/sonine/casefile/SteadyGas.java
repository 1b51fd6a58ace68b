package dev.sonine.casefile;

import java.util.List;
import java.util.stream.IntStream;

/** The state that a steady problem is measured by: the gas upstream of a shock, or the mean of a channel's. */
public interface SteadyGas {
    /** That of all species together. */
    double density();

    double temperature();

    /** The mole fraction of each species; they add up to 1, and some may be zero. */
    List<Double> fractions();

    /** The species whose fraction is not zero. */
    default List<Integer> present() {
        return IntStream.range(0, fractions().size())
                .filter(a -> fractions().get(a) > 0)
                .boxed()
                .toList();
    }

    /** The density of each species. */
    default double[] densities() {
        return fractions().stream()
                .mapToDouble(fraction -> fraction * density())
                .toArray();
    }
}
