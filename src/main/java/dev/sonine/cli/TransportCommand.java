package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.io.text.Json;
import dev.sonine.run.transport.TransportReport;
import dev.sonine.run.transport.TransportRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "transport",
        description =
                "Prints viscosity, conductivity, diffusion and the slowest relaxation rates, at the start's temperature or over many.",
        footer = {
            "  sonine transport examples/argon-beams.toml --json",
            "  sonine transport examples/argon-potential.toml --temperatures 200..2000",
            "  sonine transport examples/couette-argon.toml --walls --accommodation 0.9"
        })
final class TransportCommand extends Subcommand {
    @Mixin
    CaseOptions options = new CaseOptions();

    @Mixin
    Threads threads = new Threads();

    @Mixin
    TemperatureOptions sweep = new TemperatureOptions();

    @Mixin
    WallOptions walls = new WallOptions();

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public Integer call() {
        threads.check();
        double[] temperatures = sweep.temperatures();
        Case gas = Case.read(options.document(), Case.Needs.OPERATOR);
        TransportRun run = new TransportRun(gas, err());
        walls.figures(gas, threads).ifPresent(run::include);
        TransportReport report =
                temperatures.length == 0 ? run.atOwnTemperature() : run.over(temperatures, threads.pool());
        if (json) {
            out().print(Json.pretty(report.json()));
        } else {
            report.print(out(), err());
        }
        return 0;
    }
}
