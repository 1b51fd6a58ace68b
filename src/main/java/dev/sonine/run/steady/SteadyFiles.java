package dev.sonine.run.steady;

import dev.sonine.casefile.Case;
import dev.sonine.io.text.AtomicFile;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Numbers;
import dev.sonine.report.Page;
import dev.sonine.report.ReportPage;
import dev.sonine.run.Account;
import dev.sonine.store.OutputFolder;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Writes the results of steady problems into an empty folder. */
record SteadyFiles<R extends SteadyResult>(Case run, Account account, SteadyProblems<R> problems, Tally<R> tally) {

    void writeOne(OutputFolder folder, double value, R result) throws IOException {
        Map<String, Object> record = account.record("finished", result.record(), result.warnings());
        Page page = result.page(account, record);
        if (tally.isList()) {
            Files.createDirectories(folder.resolve(OutputFolder.PROFILES));
            String stem = OutputFolder.PROFILES + "/" + problems.words().key() + "-" + Numbers.format(value);
            AtomicFile.writeText(folder.resolve(stem + ".csv"), out -> writeProfile(result, out));
            ReportPage.write(folder.resolve(stem + ".html"), page);
        } else {
            AtomicFile.writeText(folder.resolve(OutputFolder.PROFILE), out -> writeProfile(result, out));
            Account.write(folder, page, record);
        }
    }

    private static void writeProfile(SteadyResult result, Writer out) throws IOException {
        Map<String, double[]> columns = result.profile().columns();
        out.write(String.join(",", columns.keySet()) + "\n");
        double[][] values = columns.values().toArray(double[][]::new);
        double[] line = new double[values.length];
        for (int row = 0; row < values[0].length; row++) {
            for (int column = 0; column < line.length; column++) {
                line[column] = values[column][row];
            }
            out.write(Numbers.row(line) + "\n");
        }
    }

    /** The table, the page and the record that sum up a list. */
    void writeList(OutputFolder folder) throws IOException {
        Map<String, Object> record = account.record(tally.status(), figures(), tally.warnings());
        List<Double> values = problems.values();
        List<String> facts = List.of(
                tally.name(values.getFirst()) + " to " + Numbers.format(values.getLast()),
                "the report of each is in the folder " + OutputFolder.PROFILES,
                tally.status(),
                order());
        Page page = account.page(
                facts, List.copyOf(tally.failures.values()), Optional.empty(), problems.panels(tally.solved()), record);
        AtomicFile.writeText(folder.resolve(problems.files().table()), this::writeTable);
        Account.write(folder, page, record);
    }

    private Map<String, Object> figures() {
        List<R> results = tally.solved();
        String parameter = problems.words().key();
        return Json.object(
                "order",
                results.stream().mapToInt(SteadyResult::order).max().orElseThrow(),
                "error_estimate",
                results.stream().mapToDouble(SteadyResult::errorEstimate).max().orElseThrow(),
                problems.words().plural(),
                results.stream().map(SteadyResult::record).toList(),
                "failures",
                tally.failures.entrySet().stream()
                        .map(failure -> Json.object(parameter, failure.getKey(), "reason", failure.getValue()))
                        .toList());
    }

    private void writeTable(Writer out) throws IOException {
        out.write(String.join(",", tally.solved().getFirst().row().keySet()) + "\n");
        for (R result : tally.solved()) {
            out.write(Numbers.row(result.row().values().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray()) + "\n");
        }
    }

    /** The order that the case asks for, in words. */
    String order() {
        OptionalDouble tolerance = run.basis().tolerance();
        return tolerance.isPresent()
                ? "the lowest order within " + Numbers.format(tolerance.getAsDouble())
                : "order " + run.spec().basis().order();
    }
}
