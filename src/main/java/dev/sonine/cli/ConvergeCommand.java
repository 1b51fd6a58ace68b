package dev.sonine.cli;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.toml.CaseDocument;
import dev.sonine.distribution.Basis;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import dev.sonine.relaxation.DivergenceException;
import dev.sonine.run.Advice;
import dev.sonine.run.Convergence;
import java.util.List;
import java.util.TreeSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "converge",
        description =
                "Runs a case at several orders, and prints as CSV what each costs and how far its moments are from the highest order's.",
        footer = "  sonine converge examples/hard-spheres.toml --orders 8,12,16,24")
final class ConvergeCommand extends CaseCommand {

    @Option(names = "--orders", split = ",", paramLabel = "N", description = "The orders (default: 8,12,16,24).")
    List<Integer> orders = List.of(8, 12, 16, 24);

    @Override
    public Integer call() {
        TreeSet<Integer> sorted = new TreeSet<>(orders);
        if (sorted.size() < 2 || sorted.first() < Basis.MIN_ORDER || sorted.last() > Basis.MAX_ORDER) {
            throw new InputException("--orders needs two or more different orders from " + Basis.MIN_ORDER + " to "
                    + Basis.MAX_ORDER + ", not " + orders);
        }
        CaseDocument document = document();
        List<Case> cases = sorted.stream()
                .map(order -> Case.read(document, Case.Needs.TIME, order))
                .toList();
        Advice.print(Advice.about(announce(cases.getLast(), err())), err());
        Convergence study = new Convergence(threads.helpers());
        study.warmUp(cases.getFirst());
        int code = 0;
        for (Case run : cases) {
            int order = run.spec().basis().order();
            try {
                err().println("order " + order + " took " + Numbers.round(study.add(run), 3) + " s");
            } catch (DivergenceException | IllegalArgumentException e) {
                err().println("error: order " + order + ": " + e.getMessage());
                code = Main.FAILED;
            }
        }
        study.table(cases.getFirst()).forEach(out()::println);
        return code;
    }
}
