package dev.sonine.store;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.ExportSettings;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.gas.Mixture;
import dev.sonine.io.format.CoefficientFile;
import dev.sonine.io.format.Npy;
import dev.sonine.io.format.StateFile;
import dev.sonine.io.format.Vtk;
import dev.sonine.io.text.AtomicFile;
import dev.sonine.io.text.Json;
import dev.sonine.system.FrameRule;
import dev.sonine.system.KineticSystem;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes the distribution at an output time in the formats that a case asks for. */
public final class Exports {
    private final OutputFolder folder;
    private final ExportSettings settings;
    private final Mixture mixture;
    private final List<Integer> present;
    private final ExportAxes axes;

    public Exports(OutputFolder folder, Case run, ExportAxes axes) {
        this.axes = axes;
        this.folder = folder;
        settings = run.export();
        mixture = run.mixture();
        present = run.start().present();
    }

    private static String fileName(String stem, long row, String gas, String format) {
        return String.format(Locale.ROOT, "%s/%s_%06d%s.%s", OutputFolder.SNAPSHOTS, stem, row, gas, format);
    }

    /** What tells the grids of a species from the others', in characters that any file system has. */
    private String suffix(int species) {
        return mixture.size() == 1
                ? ""
                : OutputFolder.GAS + URLEncoder.encode(mixture.label(species), StandardCharsets.UTF_8);
    }

    public void write(long row, List<Distribution> species) throws IOException {
        if (settings.formats().isEmpty()) {
            return;
        }
        Files.createDirectories(folder.resolve(OutputFolder.SNAPSHOTS));
        if (settings.formats().contains("csv")) {
            writeCoefficients(fileName("c", row, "", "csv"), fileName("s", row, "", "csv"), species);
        }
        Map<String, Object> grids = new LinkedHashMap<>();
        if (settings.hasGrid()) {
            for (int a : present) {
                writeGrids(row, suffix(a), species.get(a), axes.grid(a, species.get(a)));
                grids.put(
                        mixture.size() == 1 ? "grid" : mixture.label(a) + ".grid",
                        axes.describeGrid(a, species.get(a)));
            }
        }
        if (axes.follows()) {
            Map<String, Object> stated = Json.object("frame", axes.describeFrame(0, axes.frameOf(species)));
            stated.putAll(grids);
            AtomicFile.writeText(
                    folder.resolve(fileName("axes", row, "", "json")), out -> out.write(Json.pretty(stated)));
        }
    }

    private void writeGrids(long row, String gas, Distribution f, double[][] nodes) throws IOException {
        double[] values = f.valuesOn(nodes[0], nodes[1], nodes[2]);
        if (settings.formats().contains("npy")) {
            AtomicFile.write(
                    folder.resolve(fileName("f", row, gas, "npy")), stream -> Npy.write(stream, nodes, values));
        }
        if (settings.formats().contains("vti")) {
            AtomicFile.write(
                    folder.resolve(fileName("f", row, gas, "vti")), stream -> Vtk.writeImage(stream, nodes, values));
        }
    }

    /** What belongs to the run as a whole: its last state, and the series of its images. */
    public void finish(double[] times, List<Distribution> last) throws IOException {
        writeCoefficients(OutputFolder.FINAL_STATE, OutputFolder.FINAL_IN_OWN_FRAMES, last);
        if (settings.formats().contains("vti")) {
            for (int a : present) {
                AtomicFile.write(
                        folder.resolve("f" + suffix(a) + ".pvd"),
                        stream -> Vtk.writeSeries(stream, times, row -> fileName("f", row, suffix(a), "vti")));
            }
        }
    }

    /**
     * A file of coefficients is always of the velocities, in one frame. Own frames and layers go in a second file that
     * names them.
     */
    private void writeCoefficients(String name, String withFrames, List<Distribution> species) throws IOException {
        Frame frame = axes.frameOf(species);
        List<Distribution> inCommon = IntStream.range(0, species.size())
                .mapToObj(a -> axes.follows()
                        ? FrameRule.moved(species.get(a), mixture.frame(a, frame))
                        : species.get(a).velocities())
                .toList();
        AtomicFile.writeText(
                folder.resolve(name),
                out -> CoefficientFile.write(out, mixture, inCommon, "c", KineticSystem.join(inCommon)));
        if (axes.follows() || mixture.hasMolecules()) {
            AtomicFile.writeText(folder.resolve(withFrames), out -> StateFile.write(out, mixture, species));
        }
    }
}
