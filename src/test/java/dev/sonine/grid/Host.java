package dev.sonine.grid;

import dev.sonine.gas.Mixture;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Samples and sums on a spec's grids by plain loops, as a host would, so that no check rests on the operator's own. */
public record Host(GridSpec spec) {
    /** A Maxwellian of one species, in the mixture's units. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Part(int species, double density, double[] velocity, double temperature, double rotational) {}

    public interface Visitor {
        void at(int index, double[] v, double weight);
    }

    public void forEachNode(int species, Visitor visitor) {
        Velocities grid = spec.velocities(species);
        double[][] nodes = {grid.nodes(0), grid.nodes(1), grid.nodes(2)};
        double[][] weights = {grid.weights(0), grid.weights(1), grid.weights(2)};
        double images = 1 << IntStream.range(0, 3).filter(grid::isMirrored).count();
        for (int index = 0; index < grid.size(); index++) {
            int i = index / nodes[2].length / nodes[1].length;
            int j = index / nodes[2].length % nodes[1].length;
            int k = index % nodes[2].length;
            visitor.at(
                    index,
                    new double[] {nodes[0][i], nodes[1][j], nodes[2][k]},
                    images * weights[0][i] * weights[1][j] * weights[2][k]);
        }
    }

    /** One cell of the first species. */
    public double[] sample(ToDoubleFunction<double[]> function) {
        double[] f = new double[spec.size()];
        forEachNode(0, (index, v, _) -> f[index] = function.applyAsDouble(v));
        return f;
    }

    public double[] cell(Part... parts) {
        double[] f = new double[spec.size()];
        Mixture mixture = spec.mixture();
        for (Part part : parts) {
            int a = part.species;
            double variance = mixture.variance(a, part.temperature);
            int offset = spec.offset(a);
            int arrays = spec.arrays(a);
            forEachNode(a, (index, v, _) -> {
                double square = IntStream.range(0, 3)
                        .mapToDouble(d -> Math.pow(v[d] - part.velocity[d], 2))
                        .sum();
                double value =
                        part.density * Math.exp(-square / (2 * variance)) / Math.pow(2 * Math.PI * variance, 1.5);
                for (int k = 0; k < arrays; k++) {
                    f[offset + k * spec.velocities(a).size() + index] += value;
                    value *= (mixture.rotation(a).degrees() / 2.0 + k) * mixture.boltzmann() * part.rotational;
                }
            });
        }
        return f;
    }

    /** A velocity that the mirrors allow, of up to a speed along each axis. */
    public double[] velocity(Random random, double speed) {
        return IntStream.range(0, 3)
                .mapToDouble(d -> spec.velocities(0).isMirrored(d) ? 0 : random.nextDouble(-speed, speed))
                .toArray();
    }

    /** Two unlike Maxwellians of each species near a unit temperature, with a jump and noise that no basis holds. */
    public double[] roughCell(Random random) {
        Mixture mixture = spec.mixture();
        double[] f = cell(IntStream.range(0, 2 * mixture.size())
                .mapToObj(i -> new Part(
                        i / 2,
                        random.nextDouble(0.1, 1),
                        velocity(random, Math.sqrt(heaviestVariance())),
                        random.nextDouble(0.7, 1.5),
                        random.nextDouble(0.7, 1.5)))
                .toArray(Part[]::new));
        Arrays.setAll(
                f,
                i -> f[i]
                        * random.nextDouble(0.8, 1.2)
                        * (i % spec.velocities(0).size() < spec.velocities(0).size() / 2 ? 1.3 : 1));
        return f;
    }

    public double heaviestVariance() {
        return IntStream.range(0, spec.mixture().size())
                .mapToDouble(a -> spec.mixture().variance(a, 1))
                .min()
                .orElseThrow();
    }

    /** The sum of an array of a species with a function. */
    public double sum(double[] f, int species, int array, ToDoubleFunction<double[]> function) {
        double[] terms = new double[spec.velocities(species).size()];
        int first = spec.offset(species) + array * terms.length;
        forEachNode(
                species, (index, v, weight) -> terms[index] = weight * f[first + index] * function.applyAsDouble(v));
        return Arrays.stream(terms).sum();
    }

    /** Each species' number, the momentum over the root of the mean mass, and the energy. */
    public double[] invariants(double[] f) {
        int species = spec.mixture().size();
        double[] sums = new double[species + 4];
        double heaviest = IntStream.range(0, species)
                .mapToDouble(spec.mixture()::mass)
                .max()
                .orElseThrow();
        for (int a = 0; a < species; a++) {
            double mass = spec.mixture().mass(a);
            sums[a] = sum(f, a, 0, _ -> 1);
            for (int d = 0; d < 3; d++) {
                int axis = d;
                sums[species + d] +=
                        spec.velocities(a).isMirrored(d) ? 0 : mass / Math.sqrt(heaviest) * sum(f, a, 0, v -> v[axis]);
            }
            sums[species + 3] += mass / 2 * sum(f, a, 0, v -> v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
            sums[species + 3] += spec.arrays(a) > 1 ? sum(f, a, 1, _ -> 1) : 0;
        }
        return sums;
    }

    public static double[] join(double[]... cells) {
        return Arrays.stream(cells).flatMapToDouble(Arrays::stream).toArray();
    }
}
