package dev.sonine.channel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a {@link ChannelSpec} does not hold: weak gradients along axis 1, in the mixture's units, and walls that tell
 * the species apart. Each list is empty, or has an entry for every species.
 *
 * @param pressureGradient {@code dp/dy}
 * @param temperatureGradient {@code dT/dy}, of the walls and so of the gas
 * @param fractionGradients those of the mole fractions, which add up to zero
 * @param firstAccommodations in place of the first wall's one accommodation
 * @param secondAccommodations likewise
 */
public record ChannelConditions(
        double pressureGradient,
        double temperatureGradient,
        List<Double> fractionGradients,
        List<Double> firstAccommodations,
        List<Double> secondAccommodations) {
    /** No gradients, and the spec's own accommodations. */
    public static final ChannelConditions NONE = new ChannelConditions(0, 0, List.of(), List.of(), List.of());

    /** Of the largest gradient of a fraction. Thirds that were typed with seven digits still add up. */
    private static final double ROUNDING = 1e-6;

    /** Checks every value. Whether they suit a spec is left to {@link Channel#check}. */
    public ChannelConditions {
        fractionGradients = List.copyOf(fractionGradients);
        firstAccommodations = List.copyOf(firstAccommodations);
        secondAccommodations = List.copyOf(secondAccommodations);
        double sum = fractionGradients.stream().mapToDouble(x -> x).sum();
        if (!Double.isFinite(pressureGradient + temperatureGradient + sum)) {
            throw new IllegalArgumentException("every gradient must be finite");
        }
        if (Math.abs(sum)
                > ROUNDING
                        * fractionGradients.stream()
                                .mapToDouble(Math::abs)
                                .max()
                                .orElse(0)) {
            throw new IllegalArgumentException(
                    "the gradients of the mole fractions must add up to zero, unlike " + fractionGradients);
        }
        Stream.concat(firstAccommodations.stream(), secondAccommodations.stream())
                .forEach(Wall::checkAccommodation);
    }

    /** The same with these gradients. Those of the fractions may be left out. */
    public ChannelConditions withGradients(double pressure, double temperature, double... fractions) {
        return new ChannelConditions(
                pressure,
                temperature,
                Arrays.stream(fractions).boxed().toList(),
                firstAccommodations,
                secondAccommodations);
    }

    /** The same with each species' accommodation at the first wall, and at the second. */
    public ChannelConditions withAccommodations(List<Double> first, List<Double> second) {
        return new ChannelConditions(pressureGradient, temperatureGradient, fractionGradients, first, second);
    }

    /** Whether any gradient is not zero. */
    public boolean hasGradients() {
        return pressureGradient != 0
                || temperatureGradient != 0
                || fractionGradients.stream().anyMatch(gradient -> gradient != 0);
    }

    double fractionGradient(int species) {
        return fractionGradients.isEmpty() ? 0 : fractionGradients.get(species);
    }

    /** Wall 0 or 1, as one species meets it. */
    Wall wall(ChannelSpec spec, int side, int species) {
        Wall wall = side == 0 ? spec.first() : spec.second();
        List<Double> own = side == 0 ? firstAccommodations : secondAccommodations;
        return own.isEmpty() ? wall : new Wall(wall.temperature(), wall.velocity(), own.get(species));
    }

    /** Refuses a spec that these do not suit, and gives its walls the accommodation of a mean molecule. */
    ChannelSpec appliedTo(ChannelSpec spec) {
        for (List<Double> list : List.of(fractionGradients, firstAccommodations, secondAccommodations)) {
            if (!list.isEmpty() && list.size() != spec.mixture().size()) {
                throw new IllegalArgumentException(
                        "a list of gradients or accommodations needs an entry for each of the "
                                + spec.mixture().size() + " gases, unlike " + list);
            }
        }
        for (int a = 0; a < spec.mixture().size(); a++) {
            if (fractionGradient(a) != 0 && spec.fractions().get(a) == 0) {
                throw new IllegalArgumentException("the fraction of "
                        + spec.mixture().label(a) + " is 0, so it can have no gradient; give it a small fraction");
            }
        }
        ChannelSpec applied = spec.withWalls(
                mean(spec.first(), firstAccommodations, spec), mean(spec.second(), secondAccommodations, spec));
        if (hasGradients() && applied.wallsDiffer(Wall::temperature)) {
            throw new IllegalArgumentException("gradients along the walls need walls of one temperature, not "
                    + spec.first().temperature() + " and " + spec.second().temperature());
        }
        return applied;
    }

    private static Wall mean(Wall wall, List<Double> accommodations, ChannelSpec spec) {
        double mean = IntStream.range(0, accommodations.size())
                .mapToDouble(a -> spec.fractions().get(a) * accommodations.get(a))
                .sum();
        return accommodations.isEmpty() ? wall : new Wall(wall.temperature(), wall.velocity(), Math.min(1, mean));
    }
}
