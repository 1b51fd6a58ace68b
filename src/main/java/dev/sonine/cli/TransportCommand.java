package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.distribution.Moments;
import dev.sonine.gas.Gas;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Numbers;
import dev.sonine.transport.Transport;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "transport",
        description =
                "Prints viscosity, conductivity, the Prandtl number and the slowest relaxation rates, at the start's temperature.",
        footer = "  sonine transport examples/argon-beams.toml --json")
final class TransportCommand extends Subcommand {
    private static final int SLOWEST_MODES = 5;

    /** With no start, a gas's rates are given at one standard atmosphere. */
    private static final double STANDARD_PRESSURE = 101_325;

    private static final Map<String, String> SI_UNITS = Map.of(
            "temperature",
            " K",
            "density",
            " 1/m^3",
            "viscosity",
            " Pa s",
            "conductivity",
            " W/(m K)",
            "mean_collision_time",
            " s");

    @Mixin
    CaseOptions options = new CaseOptions();

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public Integer call() {
        Case run = Case.read(options.document(), Case.Needs.OPERATOR);
        run.notes().forEach(note -> err().println("warning: " + note));
        int order = run.spec().basis().order();
        if (order < Transport.MIN_ORDER) {
            throw new InputException(options.file + ": basis.order must be at least " + Transport.MIN_ORDER
                    + " to hold a heat flux, not " + order);
        }
        Gas gas = run.units().gas();
        Moments start = run.initial() == null ? null : run.start().f().moments();
        double temperature = start != null
                ? run.units().temperature(start.temperature())
                : gas != null ? gas.referenceTemperature() : 1;
        double density =
                start != null ? start.density() : gas != null ? STANDARD_PRESSURE / (Gas.BOLTZMANN * temperature) : 1;
        Transport transport = gas == null
                ? Transport.of(run.spec().kernel(), order, temperature)
                : Transport.of(gas, order, temperature);
        List<Transport.Mode> modes =
                transport.modes(density).stream().limit(SLOWEST_MODES).toList();
        Map<String, Object> results = Json.object(
                "order", order,
                "temperature", temperature,
                "density", density,
                "viscosity", transport.viscosity(),
                "conductivity", transport.conductivity(),
                "prandtl", transport.prandtl(),
                "viscosity_correction", transport.viscosityCorrection(),
                "conductivity_correction", transport.conductivityCorrection(),
                "mean_collision_time",
                        run.spec()
                                .kernel()
                                .meanCollisionTime(density, run.units().variance(temperature)));
        if (json) {
            results.put(
                    "relaxation_rates",
                    modes.stream()
                            .map(mode -> Json.object("l", mode.l(), "rate", mode.rate()))
                            .toList());
            out().print(Json.pretty(results));
        } else {
            results.forEach((name, value) ->
                    line(name, ((Number) value).doubleValue(), gas == null ? "" : SI_UNITS.getOrDefault(name, "")));
            modes.forEach(mode ->
                    line("relaxation_rate", mode.rate(), (gas == null ? "" : " 1/s") + " (l = " + mode.l() + ")"));
        }
        return 0;
    }

    private void line(String name, double value, String suffix) {
        out().printf(Locale.ROOT, "%-25s%s%s%n", name, Numbers.format(value), suffix);
    }
}
