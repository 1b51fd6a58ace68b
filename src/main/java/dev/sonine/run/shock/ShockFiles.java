package dev.sonine.run.shock;

import dev.sonine.casefile.Case;
import dev.sonine.io.text.AtomicFile;
import dev.sonine.io.text.Json;
import dev.sonine.io.text.Numbers;
import dev.sonine.report.Page;
import dev.sonine.report.ReportPage;
import dev.sonine.report.Views;
import dev.sonine.run.Account;
import dev.sonine.store.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Fills a folder with the results of a case's shocks, in place of any earlier ones. */
final class ShockFiles {
    private final Case run;
    private final OutputFolder folder;
    private final Account account;

    ShockFiles(Case run, OutputFolder folder, Account account) {
        this.run = run;
        this.folder = folder;
        this.account = account;
    }

    void writeOne(ShockResult result) throws IOException {
        Page page = pageOf(result);
        folder.clear();
        AtomicFile.writeText(folder.resolve(OutputFolder.PROFILE), result.profile::writeTo);
        Account.write(folder, page, recordOf(result));
    }

    /** @param failures by Mach number, why it has no result */
    void writeList(List<ShockResult> results, Map<Double, String> failures) throws IOException {
        List<String> warnings = results.stream()
                .flatMap(result -> result.namedWarnings().stream())
                .toList();
        String status = failures.isEmpty() ? "finished" : "failed at " + ShockRun.machs(failures.keySet());
        Map<String, Object> record = account.record(
                status,
                Json.object(
                        "order",
                        results.stream().mapToInt(ShockResult::order).max().orElseThrow(),
                        "error_estimate",
                        results.stream()
                                .mapToDouble(result -> result.profile.shock.errorEstimate())
                                .max()
                                .orElseThrow(),
                        "shocks",
                        results.stream().map(ShockResult::record).toList(),
                        "failures",
                        failures.entrySet().stream()
                                .map(failure -> Json.object("mach", failure.getKey(), "reason", failure.getValue()))
                                .toList()),
                warnings);
        ThicknessCurve curve = new ThicknessCurve(results);
        List<String> facts = List.of(
                "Mach " + Numbers.format(Collections.min(run.upstream().machs())) + " to "
                        + Numbers.format(Collections.max(run.upstream().machs())),
                "each shock's own report is in the folder " + OutputFolder.PROFILES,
                status,
                ShockRun.order(run));
        Page page = account.page(
                facts,
                List.copyOf(failures.values()),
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
        Account.write(folder, page, record);
    }

    private Map<String, Object> recordOf(ShockResult result) {
        return account.record("finished", result.record(), result.warnings);
    }

    private Page pageOf(ShockResult result) {
        ProfileReport report = new ProfileReport(result);
        Views views = report.views();
        List<String> facts = Stream.concat(report.facts().stream(), Stream.of("order " + result.order()))
                .toList();
        return account.page(
                facts, ProfileReport.warningsAbout(views), Optional.of(views), report.panels(), recordOf(result));
    }
}
