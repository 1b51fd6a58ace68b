package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.Units;
import dev.sonine.gas.Gas;
import dev.sonine.gas.Mixture;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Numbers;
import dev.sonine.transport.SphereFit;
import dev.sonine.transport.Transport;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "transport",
        description =
                "Prints viscosity, conductivity, diffusion and the slowest relaxation rates, at the start's temperature or over many.",
        footer = {
            "  sonine transport examples/argon-beams.toml --json",
            "  sonine transport examples/argon-potential.toml --temperatures 200..2000"
        })
final class TransportCommand extends Subcommand {
    private static final int SLOWEST_MODES = 5;

    /** With no start, a gas's rates are given at one standard atmosphere. */
    private static final double STANDARD_PRESSURE = 101_325;

    private static final Map<String, String> SI_UNITS = Map.of(
            "temperature", " K",
            "density", " 1/m^3",
            "viscosity", " Pa s",
            "conductivity", " W/(m K)",
            "self_diffusion", " m^2/s",
            "diffusion", " m^2/s",
            "mean_collision_time", " s");

    @Mixin
    CaseOptions options = new CaseOptions();

    @Mixin
    TemperatureOptions sweep = new TemperatureOptions();

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public Integer call() {
        double[] temperatures = sweep.temperatures();
        Case run = Case.read(options.document(), Case.Needs.OPERATOR);
        warn(run.notes());
        if (run.isMixture() && run.initial() == null && run.shock() == null) {
            warn(List.of("the case has no [[initial]] to give the composition, so the gases are taken in equal parts"));
        }
        int order = run.spec().basis().order();
        if (order < Transport.MIN_ORDER) {
            throw new InputException(options.file + ": basis.order must be at least " + Transport.MIN_ORDER
                    + " to hold a heat flux, not " + order);
        }
        if (temperatures.length == 0) {
            printOne(run);
        } else {
            printMany(run, temperatures);
        }
        return 0;
    }

    private void warn(List<String> warnings) {
        warnings.forEach(warning -> err().println("warning: " + warning));
    }

    private Transport transport(Case run, Mixture gas, double temperature) {
        try {
            return Transport.of(gas, run.spec().basis().order(), temperature, densities(run, temperature));
        } catch (IllegalArgumentException e) {
            throw new InputException(options.file + ": " + e.getMessage());
        }
    }

    private static double temperature(Case run) {
        if (run.initial() != null) {
            return run.startMoments().temperature();
        }
        return run.shock() != null ? run.upstream().temperature() : run.gases().referenceTemperature();
    }

    private static double[] densities(Case run, double temperature) {
        if (run.initial() != null) {
            return run.startMoments().densities();
        }
        if (run.shock() != null) {
            return run.upstream().densities();
        }
        double[] densities = new double[run.mixture().size()];
        double total = run.units().isSi() ? STANDARD_PRESSURE / (Gas.BOLTZMANN * temperature) : 1;
        Arrays.fill(densities, total / densities.length);
        return densities;
    }

    private static double density(Case run, double temperature) {
        return Arrays.stream(densities(run, temperature)).sum();
    }

    private static Map<String, Object> results(Case run, Mixture gas, Transport transport) {
        double[] densities = densities(run, transport.temperature());
        double density = Arrays.stream(densities).sum();
        Map<String, Object> results = Json.object(
                "temperature", transport.temperature(),
                "density", density,
                "viscosity", transport.viscosity(),
                "conductivity", transport.conductivity(),
                "prandtl", transport.prandtl(),
                "viscosity_correction", transport.viscosityCorrection(),
                "conductivity_correction", transport.conductivityCorrection(),
                "mean_collision_time", gas.meanCollisionTime(transport.temperature(), densities));
        if (gas.size() == 2) {
            results.put("diffusion", transport.diffusion(0, 1, density));
            results.put("thermal_diffusion_factor", transport.thermalDiffusionFactor());
        }
        for (int a = 0; a < gas.size(); a++) {
            String prefix = gas.size() == 1 ? "" : gas.label(a) + ".";
            if (gas.size() > 1) {
                results.put(prefix + "fraction", densities[a] / density);
                results.put(prefix + "thermal_diffusion_ratio", transport.thermalDiffusionRatio(a));
            }
            if (gas.kernel(a, a).hasOddEigenvalues()) {
                results.put(prefix + "self_diffusion", transport.selfDiffusion(a, density));
            }
            for (int b = a + 1; b < gas.size() && gas.size() > 2; b++) {
                results.put(prefix + gas.label(b) + ".diffusion", transport.diffusion(a, b, density));
            }
        }
        return results;
    }

    /** Maxwell and Stefan's equations have no term on the diagonal, so it holds zeros. */
    private static List<double[]> diffusionMatrix(Mixture gas, Transport transport, double density) {
        return IntStream.range(0, gas.size())
                .mapToObj(a -> IntStream.range(0, gas.size())
                        .mapToDouble(b -> a == b ? 0 : transport.diffusion(a, b, density))
                        .toArray())
                .toList();
    }

    private void printOne(Case run) {
        double temperature = temperature(run);
        warn(run.gases().warnings(temperature, temperature));
        Transport transport = transport(run, run.mixture(), temperature);
        List<Transport.Mode> modes = transport.modes(density(run, temperature)).stream()
                .limit(SLOWEST_MODES)
                .toList();
        Map<String, Object> results = Json.object("order", run.spec().basis().order());
        results.putAll(results(run, run.mixture(), transport));
        if (json) {
            if (run.isMixture()) {
                results.put(
                        "gases",
                        IntStream.range(0, run.mixture().size())
                                .mapToObj(run.mixture()::label)
                                .toList());
                results.put("diffusion_matrix", diffusionMatrix(run.mixture(), transport, density(run, temperature)));
            }
            results.put(
                    "relaxation_rates",
                    modes.stream()
                            .map(mode -> Json.object("l", mode.l(), "rate", mode.rate()))
                            .toList());
            out().print(Json.pretty(results));
        } else {
            boolean si = run.units().isSi();
            results.forEach((name, value) -> line(
                    name,
                    ((Number) value).doubleValue(),
                    si ? SI_UNITS.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "") : ""));
            modes.forEach(mode -> line("relaxation_rate", mode.rate(), (si ? " 1/s" : "") + " (l = " + mode.l() + ")"));
        }
    }

    private void line(String name, double value, String suffix) {
        out().printf(Locale.ROOT, "%-24s %s%s%n", name, Numbers.format(value), suffix);
    }

    private void printMany(Case run, double[] temperatures) {
        double lowest = Arrays.stream(temperatures).min().orElseThrow();
        double highest = Arrays.stream(temperatures).max().orElseThrow();
        Mixture gas = run.gases().over(lowest, highest);
        warn(run.gases().warnings(lowest, highest));
        List<Transport> points = Arrays.stream(temperatures)
                .mapToObj(temperature -> transport(run, gas, temperature))
                .toList();
        List<Map<String, Object>> rows =
                points.stream().map(point -> results(run, gas, point)).toList();
        Map<String, SphereFit> fits = new LinkedHashMap<>();
        if (lowest < highest && gas.size() == 1 && gas.kernel(0, 0).hasOddEigenvalues()) {
            fits.put("vhs", SphereFit.hard(points, run.gases().referenceTemperature()));
            fits.put("vss", SphereFit.soft(points, run.gases().referenceTemperature()));
        }
        if (json) {
            Map<String, Object> results =
                    Json.object("order", run.spec().basis().order(), "rows", rows);
            fits.forEach((model, fit) -> results.put(model, toJson(fit)));
            out().print(Json.pretty(results));
            return;
        }
        out().println(String.join(",", rows.getFirst().keySet()));
        rows.forEach(row -> out().println(Numbers.row(
                row.values().stream().mapToDouble(value -> (Double) value).toArray())));
        out().flush();
        fits.forEach((model, fit) -> describe(model, fit, run.units(), lowest, highest));
    }

    private static Map<String, Object> toJson(SphereFit fit) {
        return Json.object(
                "diameter", fit.diameter(),
                "omega", fit.omega(),
                "alpha", fit.alpha(),
                "reference_temperature", fit.referenceTemperature(),
                "viscosity_error", fit.viscosityError(),
                "conductivity_error", fit.conductivityError(),
                "self_diffusion_error", fit.selfDiffusionError());
    }

    private void describe(String model, SphereFit fit, Units units, double lowest, double highest) {
        err().printf(
                        Locale.ROOT,
                        "The best %s from %s to %s: diameter = %s, omega = %.4f, alpha = %.4f, reference_temperature = %s%n"
                                + "  largest errors: viscosity %.2f %%, conductivity %.2f %%, self-diffusion %.2f %%%n",
                        model.toUpperCase(Locale.ROOT),
                        units.show(lowest, "K"),
                        units.show(highest, "K"),
                        Numbers.round(fit.diameter(), 5),
                        fit.omega(),
                        fit.alpha(),
                        Numbers.format(fit.referenceTemperature()),
                        100 * fit.viscosityError(),
                        100 * fit.conductivityError(),
                        100 * fit.selfDiffusionError());
    }
}
