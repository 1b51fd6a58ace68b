package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Json;
import dev.sonine.run.transport.DriftRun;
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
            "  sonine transport examples/couette-argon.toml --walls --accommodation 0.9",
            "  sonine transport examples/ion-drift.toml --fields 10..1000"
        })
final class TransportCommand extends Subcommand {
    @Mixin
    CaseOptions options = new CaseOptions();

    @Mixin
    Threads threads = new Threads();

    @Mixin
    SweepOptions sweep = new SweepOptions();

    @Mixin
    WallOptions walls = new WallOptions();

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public Integer call() {
        threads.check();
        TransportReport report = report(sweep.values());
        if (json) {
            out().print(Json.pretty(report.json()));
        } else {
            report.print(out(), err());
        }
        return report.isComplete() ? 0 : 1;
    }

    private TransportReport report(double[] values) {
        if (sweep.fields != null) {
            if (walls.wanted || walls.accommodation != null) {
                throw new InputException("--fields has no walls; leave --walls and --accommodation out");
            }
            return DriftRun.over(Case.read(options.document(), Case.Needs.DRIFT), values, threads.pool(), err());
        }
        Case gas = Case.read(options.document(), Case.Needs.OPERATOR);
        if (sweep.isInElectronVolts() && !gas.units().isSi()) {
            throw new InputException("--temperatures is in eV, which needs a [gas]; a [kernel] has no units");
        }
        TransportRun run = new TransportRun(gas, err());
        walls.figures(gas, threads).ifPresent(run::include);
        return values.length == 0 ? run.atOwnTemperature() : run.over(values, threads.pool());
    }
}
