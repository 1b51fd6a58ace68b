package dev.sonine.run.steady;

import dev.sonine.gas.Mixture;
import dev.sonine.report.Axis;
import dev.sonine.report.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A solved problem's states S along x: profile.csv, and the curves that are drawn from it. */
public class ProfileTable<S> {
    /** In place of a species. */
    protected static final int WHOLE = -1;

    /**
     * The whole gas, or one species of a mixture.
     *
     * @param name its label, or words for the whole gas
     * @param fraction its share of the molecules
     */
    public record Part<S>(String name, int species, double fraction, boolean rotates, List<S> rows) {
        public boolean isWhole() {
            return species == WHOLE;
        }

        public String column(Quantity<S> quantity) {
            return isWhole() ? quantity.column() : name + "." + quantity.column();
        }

        public boolean has(Quantity<S> quantity) {
            return rotates || !quantity.isRotation();
        }

        public double[] values(Quantity<S> quantity) {
            return rows.stream().mapToDouble(quantity::of).toArray();
        }
    }

    public final Mixture mixture;
    public final double[] x;
    public final List<Quantity<S>> quantities;

    /** The whole gas comes first. */
    protected final List<Part<S>> parts = new ArrayList<>();

    private final List<Double> fractions;

    /** {@code states} gives the rows of a species, or of the whole gas. */
    protected ProfileTable(
            Mixture mixture,
            List<Double> fractions,
            double[] x,
            List<Quantity<S>> quantities,
            IntFunction<List<S>> states) {
        this.mixture = mixture;
        this.fractions = fractions;
        this.x = x;
        this.quantities = quantities;
        boolean rotates = presentSpecies().anyMatch(a -> mixture.rotation(a).degrees() > 0);
        parts.add(new Part<>(isMixture() ? "whole gas" : "gas", WHOLE, 1, rotates, states.apply(WHOLE)));
        for (int a = 0; isMixture() && a < mixture.size(); a++) {
            parts.add(new Part<>(
                    mixture.label(a), a, fractions.get(a), mixture.rotation(a).degrees() > 0, states.apply(a)));
        }
    }

    public final boolean isMixture() {
        return mixture.size() > 1;
    }

    public final IntStream presentSpecies() {
        return IntStream.range(0, mixture.size()).filter(a -> fractions.get(a) > 0);
    }

    public Part<S> whole() {
        return parts.getFirst();
    }

    /** The whole gas, and in a mixture each species that is not absent. */
    public List<Part<S>> present() {
        return parts.stream().filter(part -> part.fraction > 0).toList();
    }

    public Axis axis(String quantity, String siUnit) {
        return new Axis(quantity, mixture.isSi() ? siUnit : Axis.REDUCED);
    }

    public Axis axis(Quantity<S> quantity) {
        return axis(quantity.words(), quantity.siUnit());
    }

    public String titled(String title, Part<S> part) {
        return isMixture() ? title + ": " + part.name : title;
    }

    /** A curve for each part that has a quantity, on the rows that {@code shown} keeps. */
    public List<Curve> byPart(Quantity<S> quantity, UnaryOperator<double[]> shown) {
        return present().stream()
                .filter(part -> part.has(quantity))
                .map(part -> Curve.line(part.name, shown.apply(x), shown.apply(part.values(quantity))))
                .toList();
    }

    /** Likewise for each temperature of a part. */
    public List<Curve> temperatures(Part<S> part, UnaryOperator<double[]> shown) {
        return quantities.stream()
                .filter(quantity -> quantity.siUnit().equals("K") && part.has(quantity))
                .map(quantity -> Curve.line(quantity.direction(), shown.apply(x), shown.apply(part.values(quantity))))
                .toList();
    }

    /** A part with no rows has zeros. */
    Map<String, double[]> columns() {
        Map<String, double[]> columns = new LinkedHashMap<>(Map.of("x", x));
        for (Part<S> part : parts) {
            quantities.stream()
                    .filter(part::has)
                    .forEach(quantity ->
                            columns.put(part.column(quantity), Arrays.copyOf(part.values(quantity), x.length)));
        }
        return columns;
    }
}
