package dev.sonine.io.format;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Table;
import dev.sonine.system.KineticSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table of coefficients whose rows also give their gas's frame, in the columns V1, V2, V3 and T, and for molecules
 * its degrees of rotation.
 */
public final class StateFile {
    private static final String[] FRAME = {"V1", "V2", "V3", "T"};

    private StateFile() {}

    public static void write(Appendable out, Mixture gases, List<Distribution> species) throws IOException {
        List<IntToDoubleFunction> constants = new ArrayList<>();
        IntStream.range(0, 3)
                .forEach(axis -> constants.add(a -> species.get(a).frame().velocity(axis)));
        constants.add(a -> gases.temperature(a, species.get(a).frame().temperature()));
        if (gases.hasMolecules()) {
            constants.add(a -> gases.rotation(a).degrees());
        }
        double[][] columns = Stream.concat(
                        Stream.of(KineticSystem.join(species)),
                        constants.stream().map(constant -> repeated(species, constant)))
                .toArray(double[][]::new);
        CoefficientFile.write(
                out,
                gases,
                species,
                "c," + String.join(",", FRAME) + (gases.hasMolecules() ? ",rotation" : ""),
                columns);
    }

    private static double[] repeated(List<Distribution> species, IntToDoubleFunction bySpecies) {
        return IntStream.range(0, species.size())
                .boxed()
                .flatMapToDouble(a -> DoubleStream.generate(() -> bySpecies.applyAsDouble(a))
                        .limit(species.get(a).basis().size()))
                .toArray();
    }

    /**
     * The order is that of the highest row.
     *
     * @param gas as for {@link CoefficientFile#read}
     * @param rotation the degrees of freedom of the gas that it is to start
     * @param variance takes the file's temperature to {@code kT/m}
     */
    public static Distribution read(
            Path path, @Nullable String gas, int rotation, DoubleUnaryOperator variance, Consumer<String> notes) {
        String spelling = gas == null ? null : CoefficientFile.spelling(path, gas);
        double[] frame = {};
        long order = Basis.MIN_ORDER;
        long highestLayer = 0;
        try (Table table = Table.open(path, _ -> {}, "i", "j", "k", "c", "v1", "v2", "v3", "t")) {
            int[] degrees = {table.column("i"), table.column("j"), table.column("k")};
            int[] parts = Arrays.stream(FRAME)
                    .mapToInt(name -> table.column(name.toLowerCase(Locale.ROOT)))
                    .toArray();
            int labels = gas != null && table.names().contains("gas") ? table.column("gas") : -1;
            int layers = table.names().indexOf("layer");
            int rotations = table.names().indexOf("rotation");
            table.labelledBy(labels);
            while (table.next()) {
                if (labels < 0 || table.text(labels).equalsIgnoreCase(spelling)) {
                    double[] own = Arrays.stream(parts)
                            .mapToDouble(part -> table.number(part) + 0.0)
                            .toArray();
                    order = Math.max(
                            order,
                            Arrays.stream(degrees).mapToLong(table::count).sum());
                    if (frame.length > 0 && !Arrays.equals(own, frame)) {
                        throw table.error("V1, V2, V3 and T differ from the rows before, but a gas has one frame"
                                + (gas == null ? "; pick one gas with the key species" : ""));
                    }
                    if (!(own[3] > 0) || order > Basis.MAX_ORDER) {
                        throw table.error("T must be positive, and i + j + k at most " + Basis.MAX_ORDER);
                    }
                    frame = own;
                    long layer = layers < 0 ? 0 : table.count(layers);
                    if (layer > 0 && rotations >= 0 && table.count(rotations) != rotation) {
                        throw table.error(
                                "the state has " + table.count(rotations) + " degrees of rotation, but the entry's gas "
                                        + rotation + "; a file of coefficients holds the velocities alone");
                    }
                    highestLayer = Math.max(highestLayer, Math.min(layer, Basis.MAX_ORDER));
                }
            }
        }
        Basis basis = Basis.of((int) order).withLayers(highestLayer == 0 ? 0 : rotation, (int) highestLayer);
        double[] coefficients = CoefficientFile.read(path, basis, gas, false, notes);
        if (frame.length == 0) {
            throw new InputException(path + " has no rows");
        }
        return Distribution.of(
                basis, new Frame(frame[0], frame[1], frame[2], variance.applyAsDouble(frame[3])), coefficients);
    }
}
