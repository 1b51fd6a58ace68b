package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Json;
import dev.sonine.run.transport.DriftRun;
import dev.sonine.run.transport.TransportReport;
import dev.sonine.run.transport.TransportRun;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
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
            "  sonine transport examples/helium-argon.toml --fractions He=0.2,Ar=0.8 --fractions He=0.5,Ar=0.5",
            "  sonine transport examples/couette-argon.toml --walls --accommodation 0.9",
            "  sonine transport examples/ion-drift.toml --fields 10..1000"
        })
final class TransportCommand extends CaseCommand {

    @Mixin
    SweepOptions sweep = new SweepOptions();

    @Mixin
    WallOptions walls = new WallOptions();

    @Mixin
    FractionOptions fractions = new FractionOptions();

    @Option(
            names = "--vss",
            paramLabel = "FILE",
            description =
                    "With --temperatures: writes the VSS parameters that fit each gas and pair to a new file for SPARTA.")
    @Nullable
    Path vss;

    @Option(names = "--json", description = "Prints JSON.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        threads.check();
        TransportReport report = report(sweep.values());
        if (json) {
            out().print(Json.pretty(report.json()));
        } else {
            report.print(out(), err());
        }
        return report.isComplete() ? 0 : 1;
    }

    private TransportReport report(double[] values) throws IOException {
        if (sweep.fields != null) {
            if (walls.wanted || walls.accommodation != null) {
                throw new InputException("--fields has no walls; leave --walls and --accommodation out");
            }
            if (!fractions.lists.isEmpty() || vss != null) {
                throw new InputException("--fields takes its gas from [[initial]]; leave --fractions and --vss out");
            }
            return DriftRun.over(
                    announce(Case.read(document(), Case.Needs.DRIFT), err()), values, threads.pool(), err());
        }
        Case gas = announce(Case.read(document(), Case.Needs.OPERATOR), err());
        if (sweep.isInElectronVolts() && !gas.units().isSi()) {
            throw new InputException("--temperatures is in eV, which needs a [gas]; a [kernel] has no units");
        }
        TransportRun run = new TransportRun(gas, fractions.of(gas.gases().labels()), err());
        if (vss != null) {
            run.fitTo(vss, values);
        }
        walls.figures(gas, threads).ifPresent(run::include);
        return run.over(values, threads.pool());
    }
}
