package dev.sonine.report;

import dev.sonine.distribution.Maxwellian;
import java.util.List;
import java.util.Optional;

/**
 * A slider along a coordinate, such as time or x, and at each of its positions a map of f, f along a line and the
 * spectrum. To keep the page small, it shows at most 96 positions for one species, 48 for two, and 16 for six or more,
 * evenly chosen.
 *
 * @param coordinate what the pictures' positions measure
 * @param symbol the coordinate's, as in "t = 2 µs"
 * @param velocityUnit as for an {@link Axis}
 * @param valueUnit that of f
 * @param species each with pictures at the same positions, at least one; with several species the reader chooses one
 */
public record Views(Axis coordinate, String symbol, String velocityUnit, String valueUnit, List<Species> species) {
    public Views {
        List<List<Double>> positions = species.stream()
                .map(one -> one.pictures().stream().map(Picture::position).toList())
                .distinct()
                .toList();
        if (positions.size() != 1 || positions.getFirst().isEmpty()) {
            throw new IllegalArgumentException("all species need pictures at the same positions, not " + positions);
        }
    }

    /**
     * One gas, or one species of a mixture.
     *
     * @param name may be empty for a lone gas
     * @param pictures from one {@link Pictures}
     * @param limits drawn with f along the line
     * @param exact likewise
     */
    public record Species(String name, List<Picture> pictures, List<Limit> limits, Optional<Exact> exact) {}

    /** A Maxwellian to compare f with, named in words such as "final Maxwellian". */
    public record Limit(String name, Maxwellian maxwellian) {}

    /** An exact solution. */
    @FunctionalInterface
    public interface Exact {
        double valueAt(double position, double[] velocity);
    }
}
