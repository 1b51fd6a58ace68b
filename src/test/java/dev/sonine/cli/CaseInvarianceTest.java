package dev.sonine.cli;

import static dev.sonine.cli.Outcome.sonine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * In every command, a trace changes nothing, and neither does the order of the entries. The gases are drawn from a
 * seed.
 */
@Tag("slow")
class CaseInvarianceTest extends InFolder {
    private static final double TRACE = 1e-10;

    private record Entry(String label, double daltons, int charge, double diameter, double share, double kelvin) {}

    @ParameterizedTest
    @CsvSource({
        "run, true, 1",
        "run, true, 2",
        "run, false, 3",
        "collide, true, 4",
        "collide, false, 5",
        "converge, true, 6",
        "transport, true, 7",
        "transport, false, 8",
        "sweep, true, 9",
        "fields, false, 10"
    })
    void inAUniformGas(String command, boolean charged, long seed) throws IOException {
        check(command, charged, seed, 1e-5);
    }

    /** These stop at a residual, on a mesh that follows the solution. */
    @ParameterizedTest
    @CsvSource({"shock, 11", "channel, 12", "walls, 13"})
    void inASteadyFlow(String command, long seed) throws IOException {
        check(command, false, seed, 1e-3);
    }

    private void check(String command, boolean charged, long seed, double percent) throws IOException {
        Random random = new Random(seed);
        Function<String, Entry> draw = label -> new Entry(
                label,
                random.nextDouble(10, 20),
                !charged ? 0 : label.equals("T") ? 10 : label.equals("A") ? -1 : random.nextInt(1, 3),
                random.nextDouble(3e-10, 4e-10),
                label.equals("T") ? TRACE : random.nextDouble(0.3, 1),
                (charged ? 100 : 1) * random.nextDouble(300, 400));
        List<Entry> gases = Stream.of("A", "B").map(draw).toList();
        List<Entry> withTrace =
                Stream.concat(gases.stream(), Stream.of(draw.apply("T"))).toList();
        double[] plain = figures(command, gases, random);
        for (List<Entry> other : List.of(gases.reversed(), withTrace, withTrace.reversed())) {
            double[] changed = figures(command, other, random);
            IntStream.range(0, plain.length)
                    .forEach(i -> assertThat(changed[i])
                            .as("figure %d of %s", i, other)
                            .isCloseTo(plain[i], withinPercentage(percent)));
        }
    }

    private static String each(List<Entry> gases, Function<Entry, String> text) {
        return gases.stream().map(text).collect(Collectors.joining(", "));
    }

    private Path caseOf(String command, List<Entry> gases, Random random) {
        List<Entry> shuffled = new ArrayList<>(gases);
        Collections.shuffle(shuffled, random);
        double sum = gases.stream().mapToDouble(Entry::share).sum();
        String state =
                "density = 1e22, fractions = {" + each(shuffled, gas -> gas.label + " = " + gas.share / sum) + "}";
        String ion = command.equals("fields")
                ? ", {label = 'ion', mass = 3e-26, charge = 1, diameter = 5e-10, omega = 0.5}"
                : "";
        return write(
                "case.toml",
                "basis.order = 8\ngas = ["
                        + each(
                                gases,
                                gas -> "{label = '%s', mass = %s, %s}"
                                        .formatted(
                                                gas.label,
                                                gas.daltons * 1.66e-27,
                                                gas.charge != 0
                                                        ? "charge = " + gas.charge
                                                        : "omega = 0.7, diameter = " + gas.diameter))
                        + ion + "]\n"
                        + switch (command) {
                            case "shock" -> "shock = {mach = 1.5, temperature = 300, " + state + "}";
                            case "channel" ->
                                "channel = {gap = 1e-3, " + state
                                        + "}\nwall = [{temperature = 300}, {temperature = 320, velocity = 50}]";
                            default ->
                                "time = {end = 2e-7, output_every = 2e-7}\ninitial = ["
                                        + each(
                                                shuffled,
                                                gas ->
                                                        "{gas = '%s', type = 'maxwellian', density = %s, temperature = %s}"
                                                                .formatted(
                                                                        gas.label,
                                                                        gas.share * (gas.charge != 0 ? 1e20 : 1e22),
                                                                        command.equals("fields") ? 300 : gas.kelvin))
                                        + "]";
                        });
    }

    private double[] figures(String command, List<Entry> gases, Random random) throws IOException {
        Path file = caseOf(command, gases, random);
        return switch (command) {
            case "run" -> {
                // A trace may bring a frame for each gas, and so another expansion, with another error.
                run(file, "--force", "basis.frames=common", "basis.order=6").succeeded();
                yield new double[] {
                    moments().last("A.T") - moments().first("A.T"), moments().last("B.T")
                };
            }
            case "collide" ->
                sonine("collide", file).csv().rows().stream()
                        .filter(row -> row.startsWith("A,2,0,0,"))
                        .map(row -> new double[] {Double.parseDouble(row.substring(row.lastIndexOf(',') + 1))})
                        .findFirst()
                        .orElseThrow();
            case "converge" ->
                sonine("converge", file, "--orders=4,6", "--set=basis.frames=common")
                        .csv()
                        .column("A.final_T");
            case "transport" ->
                of(sonine("transport", file, "--json"), "viscosity", "conductivity", "A.self_diffusion");
            case "sweep" ->
                sonine("transport", file, "--temperatures=1e4,1e7").csv().column("electrical_conductivity");
            case "fields" -> sonine("transport", file, "--fields=30").csv().column("drift_velocity");
            case "walls" -> of(sonine("transport", file, "--walls", "--json"), "slip_coefficient", "jump_coefficient");
            default -> {
                sonine(command, file, "--force", "--out", out()).succeeded();
                Outcome record = new Outcome(0, Files.readString(out().resolve("run.json")), "");
                yield command.equals("shock") ? of(record, "thickness") : of(record, "shear_stress", "heat_flux");
            }
        };
    }

    private static double[] of(Outcome outcome, String... keys) {
        return Stream.of(keys).mapToDouble(outcome::json).toArray();
    }
}
