package dev.sonine.store;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.ExportSettings;
import dev.sonine.distribution.Distribution;
import dev.sonine.gas.Mixture;
import dev.sonine.io.format.CoefficientFile;
import dev.sonine.io.format.Npy;
import dev.sonine.io.format.Vtk;
import dev.sonine.io.text.AtomicFile;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Writes the distribution at an output time in the formats that a case asks for. */
public final class Exports {
    private final OutputFolder folder;
    private final ExportSettings settings;
    private final Mixture mixture;
    private final List<Integer> present;

    public Exports(OutputFolder folder, Case run) {
        this.folder = folder;
        settings = run.export();
        mixture = run.mixture();
        present = run.start().present();
    }

    private static String fileName(long row, String gas, String format) {
        return String.format(
                Locale.ROOT,
                "%s/%s_%06d%s.%s",
                OutputFolder.SNAPSHOTS,
                format.equals("csv") ? "c" : "f",
                row,
                gas,
                format);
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
            writeCoefficients(folder.resolve(fileName(row, "", "csv")), species);
        }
        if (settings.hasGrid()) {
            for (int a : present) {
                writeGrids(row, suffix(a), species.get(a));
            }
        }
    }

    private void writeGrids(long row, String gas, Distribution f) throws IOException {
        double[][] axes = settings.axes(f.frame());
        double[] values = f.valuesOn(axes[0], axes[1], axes[2]);
        if (settings.formats().contains("npy")) {
            AtomicFile.write(folder.resolve(fileName(row, gas, "npy")), stream -> Npy.write(stream, axes, values));
        }
        if (settings.formats().contains("vti")) {
            AtomicFile.write(folder.resolve(fileName(row, gas, "vti")), stream -> Vtk.writeImage(stream, axes, values));
        }
    }

    /** What belongs to the run as a whole: its last state, and the series of its images. */
    public void finish(double[] times, List<Distribution> last) throws IOException {
        writeCoefficients(folder.resolve(OutputFolder.FINAL_STATE), last);
        if (settings.formats().contains("vti")) {
            for (int a : present) {
                AtomicFile.write(
                        folder.resolve("f" + suffix(a) + ".pvd"),
                        stream -> Vtk.writeSeries(stream, times, row -> fileName(row, suffix(a), "vti")));
            }
        }
    }

    private void writeCoefficients(Path path, List<Distribution> species) throws IOException {
        AtomicFile.writeText(
                path,
                out -> CoefficientFile.write(
                        out, mixture, species.getFirst().basis(), "c", CoefficientFile.column(species)));
    }
}
