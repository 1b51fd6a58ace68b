package dev.sonine.run.shock;

import dev.sonine.gas.Mixture;
import dev.sonine.run.steady.ProfileTable;
import dev.sonine.run.steady.Quantity;
import dev.sonine.shock.FlowState;
import dev.sonine.shock.Shock;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A solved shock as a table: profile.csv, and what is read from it. */
final class ShockTable extends ProfileTable<ShockTable.Row> {
    /** @param rotation its temperature, where anything rotates */
    record Row(FlowState gas, double rotation) {
        /** With its rotation in equilibrium. */
        Row(FlowState gas) {
            this(gas, gas.temperature());
        }
    }

    static final Quantity<Row> DENSITY = Quantity.density(row -> row.gas.density());
    static final Quantity<Row> VELOCITY = new Quantity<>("V1", "Velocity", "m/s", row -> row.gas.velocity());
    static final Quantity<Row> TEMPERATURE = Quantity.temperature("T", "", row -> row.gas.temperature());
    static final Quantity<Row> ALONG = Quantity.temperature("T11", "along the flow", row -> row.gas.temperatureAlong());
    static final Quantity<Row> ACROSS =
            Quantity.temperature("T22", "across the flow", row -> row.gas.temperatureAcross());
    static final Quantity<Row> HEAT_FLUX = new Quantity<>("heat_flux1", "Heat flux", "W/m²", row -> row.gas.heatFlux());
    static final Quantity<Row> ROTATION = Quantity.rotation(Row::rotation);
    static final List<Quantity<Row>> TEMPERATURES = List.of(TEMPERATURE, ALONG, ACROSS);

    /** A plot leaves out the tails that are within this share of the jump from their end states. */
    private static final double FLAT = 2e-3;

    final Shock shock;
    final double inverseThickness;

    ShockTable(Shock shock) {
        List<Quantity<Row>> columns = List.of(DENSITY, VELOCITY, TEMPERATURE, ALONG, ACROSS, HEAT_FLUX, ROTATION);
        super(shock.spec().mixture(), shock.spec().fractions(), shock.positions(), columns, a -> rows(shock, a));
        this.shock = shock;
        inverseThickness = shock.inverseThickness();
    }

    private static List<Row> rows(Shock shock, int species) {
        Mixture mixture = shock.spec().mixture();
        DoubleFunction<Row> row = species == WHOLE
                ? x -> new Row(shock.at(x), mixture.hasMolecules() ? shock.rotationalTemperature(x) : 0)
                : x -> new Row(
                        shock.at(x, species),
                        mixture.rotation(species).degrees() > 0 ? shock.rotationalTemperature(x, species) : 0);
        return Arrays.stream(shock.positions()).mapToObj(row).toList();
    }

    /** Those that go from one end state to another, or would if the rotation were not frozen. */
    List<Quantity<Row>> jumping(Part<Row> part) {
        return quantities.stream()
                .filter(quantity -> part.has(quantity) && !quantity.equals(HEAT_FLUX))
                .toList();
    }

    double mach() {
        return shock.spec().mach();
    }

    double thickness() {
        return shock.meanFreePath() / inverseThickness;
    }

    double peak(Part<Row> part, Quantity<Row> quantity) {
        ToDoubleFunction<FlowState> reading = gas -> quantity.of(new Row(gas));
        return (part.isWhole() ? shock.peak(reading) : shock.peak(reading, part.species())).value();
    }

    /** By row, a quantity from 0 upstream to 1 downstream. */
    double[] shares(Part<Row> part, Quantity<Row> quantity) {
        double scale = quantity.equals(DENSITY) ? part.fraction() : 1;
        double ahead = quantity.of(new Row(shock.upstream()));
        double jump = quantity.of(new Row(shock.downstream())) - ahead;
        return Arrays.stream(part.values(quantity))
                .map(value -> (value / scale - ahead) / jump)
                .toArray();
    }

    /** The rows that a plot shows: from one flat tail to the other, and far enough to hold some places. */
    int[] rowsToPlot(List<Double> places) {
        int first = x.length - 1;
        int last = 0;
        // The table's own ends, so that an error there does not pass for a slope.
        for (Part<Row> part : present()) {
            for (Quantity<Row> quantity : jumping(part)) {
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
        List<Part<Row>> species = parts.subList(parts.size() - mixture.size(), parts.size());
        double meanMass = IntStream.range(0, species.size())
                .mapToDouble(a -> mixture.mass(a) * species.get(a).fraction())
                .sum();
        double meanDegrees = IntStream.range(0, species.size())
                .mapToDouble(a -> mixture.rotation(a).degrees() * species.get(a).fraction())
                .sum();
        FlowState upstream = shock.upstream();
        double[] ahead = fluxes(
                upstream, meanMass * upstream.density(), meanDegrees * upstream.density() * upstream.temperature());
        double[] drifts = new double[ahead.length];
        for (int row = 0; row < x.length; row++) {
            double massDensity = 0;
            double degrees = 0;
            for (int a = 0; a < species.size(); a++) {
                massDensity +=
                        mixture.mass(a) * species.get(a).rows().get(row).gas.density();
                degrees += mixture.rotation(a).degrees()
                        * species.get(a).rows().get(row).gas.density();
            }
            double[] here = fluxes(
                    whole().rows().get(row).gas,
                    massDensity,
                    degrees == 0 ? 0 : degrees * whole().rows().get(row).rotation);
            Arrays.setAll(drifts, i -> Math.max(drifts[i], Math.abs(here[i] / ahead[i] - 1)));
        }
        return drifts;
    }

    /** @param rotation {@code Σ δ n T_rot} */
    private double[] fluxes(FlowState gas, double massDensity, double rotation) {
        double velocity = gas.velocity();
        double pressurePerDegree = gas.density() * mixture.boltzmann();
        double stress = pressurePerDegree * gas.temperatureAlong();
        double energy = massDensity * velocity * velocity / 2
                + 1.5 * pressurePerDegree * gas.temperature()
                + mixture.boltzmann() * rotation / 2;
        return new double[] {
            massDensity * velocity,
            massDensity * velocity * velocity + stress,
            velocity * (energy + stress) + gas.heatFlux()
        };
    }
}
