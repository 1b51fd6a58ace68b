package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.collision.MixtureOperator;
import dev.sonine.io.format.CoefficientFile;
import dev.sonine.run.Advice;
import dev.sonine.run.RunFailure;
import dev.sonine.system.KineticSystem;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "collide",
        description =
                "Prints the start's coefficients c and their rates q = dc/dt as CSV: i,j,k,c,q, after a column gas in a mixture and a column layer for molecules.",
        footer = "  sonine collide examples/hard-spheres.toml --set basis.order=4")
final class CollideCommand extends CaseCommand {

    @Override
    public Integer call() throws IOException {
        Case run = announce(Case.read(document(), Case.Needs.START), err());
        Advice.print(Advice.about(run), err());
        if (!run.gases().backgrounds().isEmpty() || run.drive().acts()) {
            Advice.print(
                    List.of("these are the collision rates of every gas; a background and a [drive] act only in a run"),
                    err());
        }
        double[] c = KineticSystem.join(run.start().species());
        double[] q = new double[c.length];
        try (MixtureOperator operator = threads.operator(run.spec())) {
            operator.collide(run.start().frame(), c, q);
        } catch (ArithmeticException overflow) {
            Arrays.fill(q, Double.NaN);
        }
        if (!Arrays.stream(q).allMatch(Double::isFinite)) {
            throw new RunFailure("the rates overflow; rescale the case, or use a frame that suits the start");
        }
        CoefficientFile.write(out(), run.mixture(), run.start().species(), "c,q", c, q);
        return 0;
    }
}
