package dev.sonine.casefile.gas;

import dev.sonine.distribution.Frame;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.Numbers;
import dev.sonine.scattering.Codata;
import dev.sonine.system.FrameRule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The ln Λ of each pair of charges: the Debye length of all, over the pair's closest approach.
 *
 * @param states each species' velocity and {@code kT/m}
 * @param fixed one value for all pairs, in place of theirs
 */
public record CoulombLogarithms(Mixture species, List<Double> densities, List<Frame> states, OptionalDouble fixed) {
    /** A species with less than this share of all {@code n q²} is a trace. */
    private static final double TRACE = 0.01;

    /** Below this, the large deflections that Landau's operator leaves out matter. */
    private static final double WEAKLY_COUPLED = 2;

    private record Pair(int a, int b) {}

    /** The same gases at rest at one temperature. If none of the new densities screens, the old ones stay. */
    public CoulombLogarithms at(double temperature, double[] newDensities) {
        boolean screens = IntStream.range(0, species.size()).anyMatch(a -> newDensities[a] * species.charge(a) != 0);
        return new CoulombLogarithms(
                species,
                screens ? Arrays.stream(newDensities).boxed().toList() : densities,
                IntStream.range(0, species.size())
                        .mapToObj(a -> new Frame(0, 0, 0, species.variance(a, temperature)))
                        .toList(),
                fixed);
    }

    /** As runs had it before each pair had its own: that of the lightest charge with the highest one, for all. */
    public CoulombLogarithms asOne() {
        List<Integer> present = IntStream.range(0, species.size())
                .filter(a -> strength(a) > 0)
                .boxed()
                .toList();
        int lightest =
                present.stream().min(Comparator.comparingDouble(species::mass)).orElseThrow();
        double highest = present.stream()
                .mapToDouble(a -> Math.abs(species.charge(a)))
                .max()
                .orElseThrow();
        double logarithm = of(
                species.charge(lightest) * highest,
                species.mass(lightest),
                3 * states.get(lightest).temperature());
        return new CoulombLogarithms(species, densities, states, OptionalDouble.of(logarithm));
    }

    /** That of the pair that collides most often. */
    public double leading() {
        return of(pairs().stream()
                .max(Comparator.comparingDouble(this::frequency))
                .orElseThrow());
    }

    /** By the two labels, with a dot between them. */
    public Map<String, Double> byPair() {
        Map<String, Double> all = new LinkedHashMap<>();
        pairs().forEach(pair -> all.put(species.label(pair.a) + "." + species.label(pair.b), of(pair)));
        return all;
    }

    /** Two traces never meet, so their pair does not count. */
    public List<String> warnings() {
        double least = TRACE
                * IntStream.range(0, species.size()).mapToDouble(this::strength).sum();
        return pairs().stream()
                .filter(pair -> Math.max(strength(pair.a), strength(pair.b)) >= least && of(pair) < WEAKLY_COUPLED)
                .min(Comparator.comparingDouble(this::of))
                .map(
                        pair -> "the Coulomb logarithm is " + Numbers.round(of(pair), 3)
                                + (fixed.isPresent()
                                        ? ""
                                        : " for " + species.label(pair.a) + " with " + species.label(pair.b))
                                + ", and below 2 the plasma is too strongly coupled for Landau's operator, so its rates are only rough")
                .stream()
                .toList();
    }

    void applyTo(Mixture.Builder builder) {
        pairs().forEach(pair -> builder.coulombLogarithm(species.label(pair.a), species.label(pair.b), of(pair)));
    }

    private List<Pair> pairs() {
        return IntStream.range(0, species.size())
                .boxed()
                .flatMap(a -> IntStream.range(a, species.size()).mapToObj(b -> new Pair(a, b)))
                .filter(pair -> species.charge(pair.a) * species.charge(pair.b) != 0)
                .toList();
    }

    private double of(Pair pair) {
        return fixed.orElseGet(() -> of(
                species.charge(pair.a) * species.charge(pair.b),
                species.reducedMass(pair.a, pair.b),
                squaredSpeed(pair)));
    }

    /** The closest approach is the classical one, or half the de Broglie length if that is larger. */
    private double of(double charges, double mass, double squaredSpeed) {
        double screening = 4
                * Math.PI
                * Codata.COULOMB
                * IntStream.range(0, species.size())
                        .mapToDouble(a ->
                                strength(a) / (species.mass(a) * states.get(a).temperature()))
                        .sum();
        double closest = Math.max(
                Codata.COULOMB * Math.abs(charges) / (mass * squaredSpeed),
                Codata.REDUCED_PLANCK / (2 * mass * Math.sqrt(squaredSpeed)));
        return StrictMath.log1p(1 / (screening * closest * closest)) / 2;
    }

    private double strength(int a) {
        return densities.get(a) * species.charge(a) * species.charge(a);
    }

    /** The mean square of the relative velocity. */
    private double squaredSpeed(Pair pair) {
        Frame first = states.get(pair.a);
        Frame second = states.get(pair.b);
        return 3 * (first.temperature() + second.temperature()) + FrameRule.squaredDrift(first, second);
    }

    /** Up to a factor that all pairs share. */
    private double frequency(Pair pair) {
        return strength(pair.a)
                * strength(pair.b)
                / (pair.a == pair.b ? 2 : 1)
                / Math.pow(species.reducedMass(pair.a, pair.b), 2)
                / Math.pow(squaredSpeed(pair), 1.5);
    }
}
