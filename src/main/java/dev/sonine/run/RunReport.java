package dev.sonine.run;

import dev.sonine.casefile.Case;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.io.text.Json;
import dev.sonine.report.Picture;
import dev.sonine.report.Pictures;
import dev.sonine.report.ReportPage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gathers what the report shows of a run. */
final class RunReport {
    /** Slices are stored as whole numbers, which is short and finer than a screen. */
    private static final double SLICE_STEPS = 1e4;

    private RunReport() {}

    static void write(
            Path path,
            Case run,
            MomentColumns columns,
            History history,
            Distribution last,
            List<Picture> pictures,
            Map<String, Object> record)
            throws IOException {
        Frame frame = last.frame();
        Map<String, Object> series = new LinkedHashMap<>();
        history.names().forEach(name -> series.put(name, history.plotted(name)));
        Map<String, List<Double>> exact = new LinkedHashMap<>();
        for (double time : history.plotted("t")) {
            columns.exactValues(time)
                    .forEach((name, value) ->
                            exact.computeIfAbsent(name, _ -> new ArrayList<>()).add(value));
        }
        Optional<ExactSolution> bkw = columns.bkw();
        Map<String, Object> data = Json.object(
                "record", record,
                "caseText", run.document().text(),
                "series", series,
                "exact", exact,
                "drift",
                        Json.object(
                                "mass",
                                history.plottedDrift(0),
                                "momentum",
                                history.plottedDrift(1),
                                "energy",
                                history.plottedDrift(2)),
                "vx", Pictures.axis(frame, 0),
                "vy", Pictures.axis(frame, 1),
                "vz", frame.vz(),
                "sliceUnit", Pictures.unit(last) / SLICE_STEPS,
                "pictures",
                        pictures.stream()
                                .map(picture -> describe(picture, frame, bkw))
                                .toList());
        ReportPage.write(path, data);
    }

    private static Map<String, Object> describe(Picture picture, Frame frame, Optional<ExactSolution> bkw) {
        Map<String, Object> description = Json.object(
                "t", picture.time(),
                "spectrum", picture.spectrum(),
                "slice",
                        Arrays.stream(picture.slice())
                                .mapToObj(value -> Math.round(SLICE_STEPS * value))
                                .toList());
        bkw.ifPresent(solution -> description.put(
                "exactCut",
                solution.bkwValues(
                        picture.time(), Pictures.axis(frame, 0), new double[] {frame.vy()}, Pictures.axis(frame, 2))));
        return description;
    }
}
