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
import dev.sonine.system.FrameRule;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes the distribution at an output time in the formats that a case asks for. */
public final class Exports {
    private final OutputFolder folder;
    private final ExportSettings settings;
    private final Mixture mixture;
    private final List<Integer> present;
    private final Frame common;
    private final boolean ownFrames;

    /** @param common the frame of the grids and the files of coefficients, as that of the first species */
    public Exports(OutputFolder folder, Case run, Frame common, boolean ownFrames) {
        this.common = common;
        this.ownFrames = ownFrames;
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
            writeCoefficients(fileName(row, "", "csv"), fileName(row, "", "csv").replace("/c_", "/s_"), species);
        }
        if (settings.hasGrid()) {
            for (int a : present) {
                writeGrids(row, suffix(a), species.get(a), settings.axes(mixture.frame(a, common)));
            }
        }
    }

    private void writeGrids(long row, String gas, Distribution f, double[][] axes) throws IOException {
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
        writeCoefficients(OutputFolder.FINAL_STATE, OutputFolder.FINAL_IN_OWN_FRAMES, last);
        if (settings.formats().contains("vti")) {
            for (int a : present) {
                AtomicFile.write(
                        folder.resolve("f" + suffix(a) + ".pvd"),
                        stream -> Vtk.writeSeries(stream, times, row -> fileName(row, suffix(a), "vti")));
            }
        }
    }

    /**
     * A file of coefficients is always of the velocities, in the common frame. Own frames and layers go in a second
     * file that names them.
     */
    private void writeCoefficients(String name, String withFrames, List<Distribution> species) throws IOException {
        List<Distribution> inCommon = IntStream.range(0, species.size())
                .mapToObj(a -> ownFrames
                        ? FrameRule.moved(species.get(a), mixture.frame(a, common))
                        : species.get(a).velocities())
                .toList();
        AtomicFile.writeText(
                folder.resolve(name),
                out -> CoefficientFile.write(out, mixture, inCommon, "c", CoefficientFile.column(inCommon)));
        if (ownFrames || mixture.hasMolecules()) {
            AtomicFile.writeText(folder.resolve(withFrames), out -> StateFile.write(out, mixture, species));
        }
    }
}
