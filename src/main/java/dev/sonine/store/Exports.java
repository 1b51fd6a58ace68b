package dev.sonine.store;

import dev.sonine.casefile.ExportSettings;
import dev.sonine.distribution.Distribution;
import dev.sonine.io.format.CoefficientFile;
import dev.sonine.io.format.Npy;
import dev.sonine.io.format.Vtk;
import dev.sonine.io.text.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Writes the distribution at an output time in the formats that a case asks for. */
public final class Exports {
    private final OutputFolder folder;
    private final ExportSettings settings;

    public Exports(OutputFolder folder, ExportSettings settings) {
        this.folder = folder;
        this.settings = settings;
    }

    static String fileName(long row, String format) {
        return String.format(
                Locale.ROOT, "%s/%s_%06d.%s", OutputFolder.SNAPSHOTS, format.equals("csv") ? "c" : "f", row, format);
    }

    public void write(long row, Distribution f) throws IOException {
        if (settings.formats().isEmpty()) {
            return;
        }
        Files.createDirectories(folder.resolve(OutputFolder.SNAPSHOTS));
        if (settings.formats().contains("csv")) {
            writeCoefficients(folder.resolve(fileName(row, "csv")), f);
        }
        if (settings.hasGrid()) {
            double[][] axes = settings.axes(f.frame());
            double[] values = f.valuesOn(axes[0], axes[1], axes[2]);
            if (settings.formats().contains("npy")) {
                AtomicFile.write(folder.resolve(fileName(row, "npy")), stream -> Npy.write(stream, axes, values));
            }
            if (settings.formats().contains("vti")) {
                AtomicFile.write(folder.resolve(fileName(row, "vti")), stream -> Vtk.writeImage(stream, axes, values));
            }
        }
    }

    /** What belongs to the run as a whole: its last state, and the series of its images. */
    public void finish(double[] times, Distribution last) throws IOException {
        writeCoefficients(folder.resolve(OutputFolder.FINAL_STATE), last);
        if (settings.formats().contains("vti")) {
            AtomicFile.write(
                    folder.resolve(OutputFolder.SERIES),
                    stream -> Vtk.writeSeries(stream, times, row -> fileName(row, "vti")));
        }
    }

    private static void writeCoefficients(Path path, Distribution f) throws IOException {
        AtomicFile.writeText(path, out -> CoefficientFile.write(out, f.basis(), "c", f.coefficients()));
    }
}
