package dev.sonine.run.shock;

import dev.sonine.casefile.Case;
import dev.sonine.collision.CollisionOperator;
import dev.sonine.io.text.AtomicFile;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Numbers;
import dev.sonine.report.Page;
import dev.sonine.report.ReportPage;
import dev.sonine.report.Views;
import dev.sonine.run.Machine;
import dev.sonine.store.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Fills a folder with the results of a case's shocks, in place of any earlier ones. */
final class ShockFiles {
    private final Case run;
    private final OutputFolder folder;
    private final List<String> caseWarnings;

    /** The end of every record: what was asked, and on what it ran. */
    private final Map<String, Object> provenance;

    ShockFiles(Case run, OutputFolder folder, List<String> caseWarnings, int threads, double seconds) {
        this.run = run;
        this.folder = folder;
        this.caseWarnings = caseWarnings;
        provenance = Json.object(
                "case_file", run.document().path(),
                "overrides", run.document().overrides(),
                "case", run.resolved(),
                "wall_seconds", seconds,
                "threads", threads,
                "machine", Machine.describe());
    }

    /** Returns the names that it wrote. */
    List<String> writeOne(ShockResult result) throws IOException {
        Page page = pageOf(result);
        folder.clear();
        AtomicFile.writeText(folder.resolve(OutputFolder.PROFILE), result.profile::writeTo);
        finish(page, recordOf(result));
        return List.of(OutputFolder.PROFILE, OutputFolder.REPORT, OutputFolder.RECORD);
    }

    /** @param failures by Mach number, why it has no result */
    List<String> writeList(List<ShockResult> results, Map<Double, String> failures) throws IOException {
        List<String> warnings = new ArrayList<>(caseWarnings);
        results.forEach(result -> warnings.addAll(result.namedWarnings()));
        String status = failures.isEmpty() ? "finished" : "failed at " + ShockRun.machs(failures.keySet());
        Map<String, Object> record = record(
                status,
                Json.object(
                        "error_estimate",
                                results.stream()
                                        .mapToDouble(result -> result.profile.shock.errorEstimate())
                                        .max()
                                        .orElseThrow(),
                        "shocks", results.stream().map(ShockResult::record).toList(),
                        "failures",
                                failures.entrySet().stream()
                                        .map(failure ->
                                                Json.object("mach", failure.getKey(), "reason", failure.getValue()))
                                        .toList()),
                warnings);
        ThicknessCurve curve = new ThicknessCurve(results);
        List<String> facts = List.of(
                "Mach " + Numbers.format(Collections.min(run.upstream().machs())) + " to "
                        + Numbers.format(Collections.max(run.upstream().machs())),
                "each shock's own report is in the folder " + OutputFolder.PROFILES,
                status);
        Page page = page(
                facts,
                joined(List.copyOf(failures.values()), warnings),
                Optional.empty(),
                curve.panels(run.units().isSi()),
                record);

        folder.clear();
        Files.createDirectories(folder.resolve(OutputFolder.PROFILES));
        for (ShockResult result : results) {
            String stem = OutputFolder.PROFILES + "/mach-" + result.mach();
            AtomicFile.writeText(folder.resolve(stem + ".csv"), result.profile::writeTo);
            ReportPage.write(folder.resolve(stem + ".html"), pageOf(result));
        }
        AtomicFile.writeText(folder.resolve(OutputFolder.THICKNESS), curve::writeTo);
        finish(page, record);
        return List.of(OutputFolder.THICKNESS, OutputFolder.PROFILES, OutputFolder.REPORT, OutputFolder.RECORD);
    }

    /** The record comes last, so that a folder which has one is whole. */
    private void finish(Page page, Map<String, Object> record) throws IOException {
        ReportPage.write(folder.resolve(OutputFolder.REPORT), page);
        AtomicFile.writeText(folder.resolve(OutputFolder.RECORD), out -> out.write(Json.pretty(record)));
    }

    private Map<String, Object> recordOf(ShockResult result) {
        return record("finished", result.record(), joined(caseWarnings, result.warnings));
    }

    /** {@link OutputFolder} knows a shock's folder by the first key. */
    private Map<String, Object> record(String status, Map<String, Object> figures, List<String> warnings) {
        Map<String, Object> record = Json.object(
                "command",
                "shock",
                "title",
                run.title(),
                "status",
                status,
                "units",
                run.units().isSi() ? "SI" : "none");
        record.putAll(figures);
        record.put("warnings", warnings);
        record.putAll(provenance);
        return record;
    }

    private Page pageOf(ShockResult result) {
        ProfileReport report = new ProfileReport(result);
        Views views = report.views();
        List<String> warnings = joined(joined(caseWarnings, result.warnings), ProfileReport.warningsAbout(views));
        return page(report.facts(), warnings, Optional.of(views), report.panels(), recordOf(result));
    }

    private Page page(
            List<String> facts,
            List<String> warnings,
            Optional<Views> views,
            List<Page.Panel> panels,
            Map<String, Object> record) {
        List<String> method = List.of(
                "order " + run.spec().basis().order(),
                "Sonine " + Machine.version() + " on " + CollisionOperator.backend());
        StringBuilder text = new StringBuilder(run.document().text());
        run.document().overrides().forEach(override -> text.append("\n# --set ").append(override));
        List<Page.Listing> listings = List.of(
                new Page.Listing("The case", text.toString(), true),
                new Page.Listing("Figures, resolved settings, versions and hardware", Json.pretty(record), false));
        return new Page(run.title(), joined(facts, method), warnings, views, panels, listings);
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
