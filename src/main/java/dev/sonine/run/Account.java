package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.io.text.AtomicFile;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Numbers;
import dev.sonine.report.Page;
import dev.sonine.report.ReportPage;
import dev.sonine.report.Views;
import dev.sonine.store.OutputFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What every command that fills a folder says of itself: its first and last lines, its warnings, run.json and a page.
 */
public final class Account {
    private final Case run;
    private final String command;
    private final int threads;
    private final PrintWriter talk;
    private final PrintWriter err;
    private final List<String> warnings = new ArrayList<>();
    private final long startNanos = System.nanoTime();

    /** @param talk takes progress and summaries, and err the warnings */
    public Account(Case run, String command, int threads, PrintWriter talk, PrintWriter err) {
        this.run = run;
        this.command = command;
        this.threads = threads;
        this.talk = talk;
        this.err = err;
    }

    public PrintWriter talk() {
        return talk;
    }

    public int threads() {
        return threads;
    }

    /** Prints a warning that holds for all results, and keeps it for the record. */
    public void warn(String warning) {
        warnings.add(warning);
        print(List.of(warning));
    }

    /** Prints warnings that are recorded with their own result. */
    public void print(List<String> ofResult) {
        Advice.print(ofResult, err);
    }

    private double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    public String wallTime() {
        return Numbers.round(seconds(), 3) + " s of wall time";
    }

    public void printOpening(String method, String gas) {
        talk.println(run.title().replaceAll("\\p{Cntrl}", " "));
        talk.println("  " + method + "; " + CollisionOperator.backend() + " on " + threads
                + (threads == 1 ? " thread" : " threads"));
        talk.println("  " + gas);
    }

    public void printClosing(String outcome, List<String> details, OutputFolder folder) throws IOException {
        talk.println(outcome);
        details.forEach(line -> talk.println("  " + line));
        talk.println("  wrote " + folder.path() + ": "
                + folder.results().stream()
                        .map(file -> folder.path().relativize(file).getName(0).toString())
                        .distinct()
                        .collect(Collectors.joining(", ")));
    }

    /** The content of run.json. {@link OutputFolder} knows whose a folder is by the first key. */
    public Map<String, Object> record(String status, Map<String, Object> figures, List<String> ofResult) {
        Map<String, Object> record = Json.object(
                "command",
                command,
                "title",
                run.title(),
                "status",
                status,
                "units",
                run.units().isSi() ? "SI" : "none");
        record.putAll(figures);
        if (!run.picks().isEmpty()) {
            record.put("notes", run.picks());
        }
        record.putAll(Json.object(
                "warnings", Stream.concat(warnings.stream(), ofResult.stream()).toList(),
                "case_file", run.document().path(),
                "overrides", run.document().overrides(),
                "case", run.resolved(),
                "wall_seconds", seconds(),
                "threads", threads,
                "machine", Machine.describe()));
        return record;
    }

    /** A report, whose own warnings come before those of the record. */
    public Page page(
            List<String> facts,
            List<String> ownWarnings,
            Optional<Views> views,
            List<Page.Panel> panels,
            Map<String, Object> record) {
        StringBuilder text = new StringBuilder(run.document().text());
        run.document().overrides().forEach(override -> text.append("\n# --set ").append(override));
        List<?> recorded = (List<?>) record.getOrDefault("warnings", List.of());
        return new Page(
                run.title(),
                IntStream.range(0, run.mixture().size())
                        .mapToObj(run.mixture()::label)
                        .toList(),
                Stream.concat(
                                facts.stream(),
                                Stream.of("Sonine " + Machine.version() + " on " + CollisionOperator.backend()))
                        .toList(),
                Stream.concat(ownWarnings.stream(), recorded.stream().map(Object::toString))
                        .toList(),
                views,
                panels,
                List.of(
                        new Page.Listing("The case", text.toString(), true),
                        new Page.Listing(
                                "Figures, resolved settings, versions and hardware", Json.pretty(record), false)));
    }

    /** The record comes last, so that a folder which has one is whole. */
    public static void write(OutputFolder folder, Page page, Map<String, Object> record) throws IOException {
        ReportPage.write(folder.resolve(OutputFolder.REPORT), page);
        AtomicFile.writeText(folder.resolve(OutputFolder.RECORD), out -> out.write(Json.pretty(record)));
    }
}
