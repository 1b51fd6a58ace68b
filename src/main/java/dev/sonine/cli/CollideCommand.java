package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.distribution.Distribution;
import dev.sonine.io.format.CoefficientFile;
import dev.sonine.run.Advice;
import dev.sonine.run.RunFailure;
import java.io.IOException;
import java.util.Arrays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "collide",
        description = "Prints the start's coefficients c and their rates q = dc/dt as CSV: i,j,k,c,q.",
        footer = "  sonine collide examples/hard-spheres.toml --set basis.order=4")
final class CollideCommand extends Subcommand {
    @Mixin
    CaseOptions options = new CaseOptions();

    @Mixin
    Threads threads = new Threads();

    @Override
    public Integer call() throws IOException {
        Case run = Case.read(options.document(), Case.Needs.START);
        Advice.warn(run, err());
        Distribution f = run.start().f();
        double[] q = new double[f.basis().size()];
        try (CollisionOperator operator = threads.operator(run.spec())) {
            operator.collide(f.frame(), f.coefficients(), q);
        } catch (ArithmeticException overflow) {
            Arrays.fill(q, Double.NaN);
        }
        if (!Arrays.stream(q).allMatch(Double::isFinite)) {
            throw new RunFailure("the rates overflow; rescale the case, or use a frame that suits the start");
        }
        CoefficientFile.write(out(), f.basis(), "c,q", f.coefficients(), q);
        return 0;
    }
}
