package dev.sonine.relaxation;

import dev.sonine.distribution.Distribution;
import dev.sonine.system.Axes;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A state as it is stepped, and its form as the memory of a snapshot: these parts, one after the other.
 *
 * @param work what a drive has done; the memory of a run without a drive leaves it out
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SteppedState(Axes axes, double[] coefficients, double work, Clock clock) {
    /** From its memory, or from its species if it has none. */
    static SteppedState of(Evolution.Snapshot from, EvolutionBuilder settings) {
        List<Distribution> species = from.species();
        if (from.memory().isEmpty()) {
            Axes axes = settings.axesOf(species);
            double[] coefficients = species.stream()
                    .map(axes::toWorking)
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            return new SteppedState(axes, coefficients, 0, new Clock(from.time(), from.nextStep()));
        }
        DoubleBuffer memory = DoubleBuffer.wrap(
                from.memory().stream().mapToDouble(Double::doubleValue).toArray());
        Axes axes = Axes.of(species.getFirst().basis(), take(memory, Axes.LISTED));
        double[] coefficients = take(
                memory,
                species.stream().mapToInt(f -> axes.workingBasis(f).size()).sum());
        double work = settings.drive().acts() ? take(memory, 1)[0] : 0;
        return new SteppedState(
                axes, coefficients, work, new Clock(from.time(), from.nextStep(), take(memory, memory.remaining())));
    }

    private static double[] take(DoubleBuffer memory, int count) {
        if (count > memory.remaining()) {
            throw new IllegalArgumentException("the snapshot's memory does not belong to its species");
        }
        double[] part = new double[count];
        memory.get(part);
        return part;
    }

    List<Double> memory(boolean driven) {
        return Stream.of(axes.listed(), coefficients, driven ? new double[] {work} : new double[0], clock.memory())
                .flatMapToDouble(Arrays::stream)
                .boxed()
                .toList();
    }
}
