package dev.sonine.run.channel;

import dev.sonine.channel.Channel;
import dev.sonine.gas.Mixture;
import dev.sonine.gas.MixtureMoments;
import dev.sonine.report.Axis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A solved flow as a table. */
final class ChannelTable {
    /**
     * The whole gas, or one species of a mixture.
     *
     * @param label empty for the whole gas
     * @param rows empty for a species that is absent
     */
    record Part(String label, boolean rotates, List<MixtureMoments> rows) {
        boolean has(ChannelQuantity quantity) {
            return rotates || quantity != ChannelQuantity.ROTATION;
        }

        double[] values(ChannelQuantity quantity) {
            return rows.stream().mapToDouble(quantity::of).toArray();
        }
    }

    final Channel flow;
    final Mixture mixture;
    final double[] x;

    /** The whole gas comes first. */
    private final List<Part> parts = new ArrayList<>();

    ChannelTable(Channel flow) {
        this.flow = flow;
        mixture = flow.spec().mixture();
        x = flow.positions();
        parts.add(new Part("", presentSpecies().anyMatch(this::rotates), tabulate(flow::at)));
        if (mixture.size() > 1) {
            IntStream.range(0, mixture.size())
                    .mapToObj(a -> new Part(
                            mixture.label(a),
                            rotates(a),
                            isPresent(a) ? tabulate(place -> flow.at(place, a)) : List.of()))
                    .forEach(parts::add);
        }
    }

    private List<MixtureMoments> tabulate(DoubleFunction<MixtureMoments> gas) {
        return Arrays.stream(x).mapToObj(gas).toList();
    }

    private boolean rotates(int species) {
        return mixture.rotation(species).degrees() > 0;
    }

    private boolean isPresent(int species) {
        return flow.spec().fractions().get(species) > 0;
    }

    IntStream presentSpecies() {
        return IntStream.range(0, mixture.size()).filter(this::isPresent);
    }

    Part whole() {
        return parts.getFirst();
    }

    /** The whole gas, and in a mixture each species that is not absent. */
    List<Part> present() {
        return parts.stream().filter(part -> !part.rows.isEmpty()).toList();
    }

    Axis axis(String quantity, String siUnit) {
        return new Axis(quantity, mixture.isSi() ? siUnit : Axis.REDUCED);
    }

    /** An absent species has zeros, as in moments.csv. */
    Map<String, double[]> columns() {
        Map<String, double[]> columns = new LinkedHashMap<>(Map.of("x", x));
        for (Part part : parts) {
            String prefix = part.label.isEmpty() ? "" : part.label + ".";
            Arrays.stream(ChannelQuantity.values())
                    .filter(part::has)
                    .forEach(quantity ->
                            columns.put(prefix + quantity.column, Arrays.copyOf(part.values(quantity), x.length)));
        }
        return columns;
    }
}
