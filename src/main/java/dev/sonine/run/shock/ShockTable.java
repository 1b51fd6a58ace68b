package dev.sonine.run.shock;

import dev.sonine.gas.Mixture;
import dev.sonine.shock.FlowState;
import dev.sonine.shock.Shock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A solved shock as a table: profile.csv, and what is read from it. */
final class ShockTable {
    /** A plot leaves out the tails that are within this share of the jump from their end states. */
    private static final double FLAT = 2e-3;

    /**
     * The whole gas, or one species of a mixture.
     *
     * @param label empty for the whole gas
     * @param species -1 for the whole gas
     * @param fraction its share of the density at either end
     * @param states by row
     * @param rotation the rotational temperature by row; empty for atoms
     */
    record Part(String label, int species, double fraction, List<FlowState> states, List<Double> rotation) {
        boolean isWhole() {
            return species < 0;
        }

        String column(ShockQuantity quantity) {
            return isWhole() ? quantity.column : label + "." + quantity.column;
        }

        double[] values(ShockQuantity quantity) {
            return quantity == ShockQuantity.ROTATION
                    ? rotation.stream().mapToDouble(Double::doubleValue).toArray()
                    : states.stream().mapToDouble(quantity::of).toArray();
        }

        boolean has(ShockQuantity quantity) {
            return quantity != ShockQuantity.ROTATION || !rotation.isEmpty();
        }

        /** Those that go from one end state to another, or would if the rotation were not frozen. */
        List<ShockQuantity> jumping() {
            return Stream.concat(ShockQuantity.JUMPING.stream(), Stream.of(ShockQuantity.ROTATION))
                    .filter(this::has)
                    .toList();
        }
    }

    final Shock shock;
    final double[] x;
    final double inverseThickness;

    /** The whole gas comes first. */
    private final List<Part> parts = new ArrayList<>();

    ShockTable(Shock shock) {
        this.shock = shock;
        x = shock.positions();
        inverseThickness = shock.inverseThickness();
        Mixture mixture = shock.spec().mixture();
        boolean rotates = IntStream.range(0, mixture.size())
                .anyMatch(a -> mixture.rotation(a).degrees() > 0
                        && shock.spec().fractions().get(a) > 0);
        parts.add(
                new Part("", -1, 1, tabulate(shock::at), rotates ? tabulate(shock::rotationalTemperature) : List.of()));
        if (mixture.size() > 1) {
            IntStream.range(0, mixture.size())
                    .mapToObj(a -> new Part(
                            mixture.label(a),
                            a,
                            shock.spec().fractions().get(a),
                            tabulate(place -> shock.at(place, a)),
                            mixture.rotation(a).degrees() > 0
                                    ? tabulate(place -> shock.rotationalTemperature(place, a))
                                    : List.of()))
                    .forEach(parts::add);
        }
    }

    private <T> List<T> tabulate(DoubleFunction<T> state) {
        return Arrays.stream(x).mapToObj(state).toList();
    }

    double mach() {
        return shock.spec().mach();
    }

    double thickness() {
        return shock.meanFreePath() / inverseThickness;
    }

    Part whole() {
        return parts.getFirst();
    }

    /** The whole gas, and in a mixture each species that is not absent. */
    List<Part> present() {
        return parts.stream().filter(part -> part.fraction > 0).toList();
    }

    double peak(Part part, ShockQuantity quantity) {
        return (part.isWhole() ? shock.peak(quantity::of) : shock.peak(quantity::of, part.species)).value();
    }

    /** By row, a quantity from 0 upstream to 1 downstream. */
    double[] shares(Part part, ShockQuantity quantity) {
        double scale = quantity == ShockQuantity.DENSITY ? part.fraction : 1;
        double ahead = quantity.of(shock.upstream());
        double jump = quantity.of(shock.downstream()) - ahead;
        return Arrays.stream(part.values(quantity))
                .map(value -> (value / scale - ahead) / jump)
                .toArray();
    }

    /** The rows that a plot shows: from one flat tail to the other, and far enough to hold some places. */
    int[] rowsToPlot(List<Double> places) {
        int first = x.length - 1;
        int last = 0;
        // The table's own ends, so that an error there does not pass for a slope.
        for (Part part : present()) {
            for (ShockQuantity quantity : part.jumping()) {
                double[] shares = shares(part, quantity);
                for (int row = 0; row < x.length; row++) {
                    first = Math.abs(shares[row] - shares[0]) > FLAT ? Math.min(first, row) : first;
                    last = Math.abs(shares[row] - shares[x.length - 1]) > FLAT ? Math.max(last, row) : last;
                }
            }
        }
        while (first > 0 && !places.isEmpty() && x[first] > places.getFirst()) {
            first--;
        }
        while (last < x.length - 1 && !places.isEmpty() && x[last] < places.getLast()) {
            last++;
        }
        return IntStream.rangeClosed(first, last).toArray();
    }

    /** The largest relative departures of the fluxes of mass, momentum and energy from their upstream values. */
    double[] fluxDrifts() {
        Mixture mixture = shock.spec().mixture();
        List<Part> species = parts.subList(parts.size() - mixture.size(), parts.size());
        double meanMass = IntStream.range(0, species.size())
                .mapToDouble(a -> mixture.mass(a) * species.get(a).fraction)
                .sum();
        double meanDegrees = IntStream.range(0, species.size())
                .mapToDouble(a -> mixture.rotation(a).degrees() * species.get(a).fraction)
                .sum();
        FlowState upstream = shock.upstream();
        double[] ahead = fluxes(
                upstream, meanMass * upstream.density(), meanDegrees * upstream.density() * upstream.temperature());
        double[] drifts = new double[ahead.length];
        for (int row = 0; row < x.length; row++) {
            double massDensity = 0;
            double degrees = 0;
            for (int a = 0; a < species.size(); a++) {
                massDensity += mixture.mass(a) * species.get(a).states.get(row).density();
                degrees += mixture.rotation(a).degrees()
                        * species.get(a).states.get(row).density();
            }
            double[] here = fluxes(
                    whole().states.get(row),
                    massDensity,
                    degrees == 0 ? 0 : degrees * whole().rotation.get(row));
            Arrays.setAll(drifts, i -> Math.max(drifts[i], Math.abs(here[i] / ahead[i] - 1)));
        }
        return drifts;
    }

    /** @param rotation {@code Σ δ n T_rot} */
    private double[] fluxes(FlowState gas, double massDensity, double rotation) {
        double velocity = gas.velocity();
        double pressurePerDegree = gas.density() * shock.spec().mixture().boltzmann();
        double stress = pressurePerDegree * gas.temperatureAlong();
        double energy = massDensity * velocity * velocity / 2
                + 1.5 * pressurePerDegree * gas.temperature()
                + shock.spec().mixture().boltzmann() * rotation / 2;
        return new double[] {
            massDensity * velocity,
            massDensity * velocity * velocity + stress,
            velocity * (energy + stress) + gas.heatFlux()
        };
    }

    Map<String, double[]> columns() {
        Map<String, double[]> columns = new LinkedHashMap<>(Map.of("x", x));
        for (Part part : parts) {
            for (ShockQuantity quantity : ShockQuantity.values()) {
                if (part.has(quantity)) {
                    columns.put(part.column(quantity), part.values(quantity));
                }
            }
        }
        return columns;
    }
}
