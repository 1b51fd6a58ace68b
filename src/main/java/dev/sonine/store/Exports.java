package dev.sonine.store;

import dev.sonine.casefile.Case;
import dev.sonine.casefile.ExportSettings;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Moments;
import dev.sonine.distribution.Start;
import dev.sonine.gas.Mixture;
import dev.sonine.io.format.CoefficientFile;
import dev.sonine.io.format.Npy;
import dev.sonine.io.format.StateFile;
import dev.sonine.io.format.Vtk;
import dev.sonine.io.text.AtomicFile;
import dev.sonine.io.text.Json;
import dev.sonine.system.FrameRule;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes the distribution at an output time in the formats that a case asks for. */
public final class Exports {
    /** A grid of the usual extent then misses less than 1e-5 of a gas. Both are in standard deviations. */
    private static final double GRID_REACH = 6;

    private static final double GAS_REACH = 4.5;

    /** A gas of this share of the frame's variance is 2/3 of the usual spacing wide, and its sum off by 1e-3. */
    private static final double NARROWEST = 1.0 / 36;

    private final OutputFolder folder;
    private final ExportSettings settings;
    private final Mixture mixture;
    private final List<Integer> present;
    private final Frame common;
    private final boolean ownFrames;

    /** @param common the frame of the files while it holds the gas, as that of the first species */
    public Exports(OutputFolder folder, Case run, Frame common, boolean ownFrames) {
        this.common = common;
        this.ownFrames = ownFrames;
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
                writeGrids(row, suffix(a), species.get(a), axes(a, species.get(a)));
                grids.put(mixture.label(a), describeGrid(a, species.get(a)));
            }
        }
        if (ownFrames) {
            Map<String, Object> axes = Json.object("frame", describeFrame(0, frameOf(species)));
            axes.putAll(
                    mixture.size() > 1 ? Map.of("grids", grids) : Map.of("grid", describeGrid(0, species.getFirst())));
            AtomicFile.writeText(
                    folder.resolve(fileName("axes", row, "", "json")), out -> out.write(Json.pretty(axes)));
        }
    }

    /** The grid of the common frame while that holds a gas, and then one about the gas. */
    private double[][] axes(int a, Distribution f) {
        Frame first = mixture.frame(a, common);
        Moments gas = f.moments();
        if (!ownFrames
                || !present.contains(a)
                || IntStream.range(0, 3)
                        .allMatch(axis -> gas.temperature(axis) > NARROWEST * first.temperature()
                                && Math.abs(gas.velocity(axis) - first.velocity(axis))
                                                + GAS_REACH * Math.sqrt(gas.temperature(axis))
                                        < GRID_REACH * Math.sqrt(first.temperature()))) {
            return settings.axes(first);
        }
        double widest =
                IntStream.range(0, 3).mapToDouble(gas::temperature).max().orElseThrow();
        // A frame that follows a far tail would leave the bulk between two points.
        double variance = Math.clamp(f.frame().temperature(), widest, 4 * widest);
        return settings.axes(new Frame(gas.velocity(0), gas.velocity(1), gas.velocity(2), variance));
    }

    /** The frame of a file of coefficients: the common one while the expansion converges there, or else a new one. */
    public Frame frameOf(List<Distribution> species) {
        if (!ownFrames) {
            return common;
        }
        int order = species.getFirst().basis().order();
        double[] velocity = {common.vx(), common.vy(), common.vz()};
        List<Start> gases = new ArrayList<>(Collections.nCopies(species.size(), Start.empty()));
        double hottest = 0;
        for (int a : present) {
            Moments gas = species.get(a).moments();
            gases.set(
                    a,
                    Start.maxwellian(
                            gas.density(),
                            IntStream.range(0, 3).mapToDouble(gas::velocity).toArray(),
                            IntStream.range(0, 3).mapToDouble(gas::temperature).toArray()));
            hottest = Math.max(
                    hottest,
                    gases.get(a).tailTemperature(order, velocity)
                            / mixture.frame(a, common).temperature());
        }
        if (hottest > NARROWEST && hottest < 2) {
            return common;
        }
        return species.size() == 1 ? species.getFirst().frame() : mixture.commonFrame(order, gases);
    }

    public Map<String, Object> describeFrame(int species, Frame own) {
        return Json.object(
                "velocity",
                new double[] {own.vx(), own.vy(), own.vz()},
                "temperature",
                mixture.temperature(species, own.temperature()));
    }

    public Map<String, Object> describeGrid(int species, Distribution f) {
        double[][] axes = axes(species, f);
        return Json.object(
                "points", settings.points(),
                "lower", Arrays.stream(axes).mapToDouble(axis -> axis[0]).toArray(),
                "upper",
                        Arrays.stream(axes)
                                .mapToDouble(axis -> axis[axis.length - 1])
                                .toArray());
    }

    private void writeGrids(long row, String gas, Distribution f, double[][] axes) throws IOException {
        double[] values = f.valuesOn(axes[0], axes[1], axes[2]);
        if (settings.formats().contains("npy")) {
            AtomicFile.write(folder.resolve(fileName("f", row, gas, "npy")), stream -> Npy.write(stream, axes, values));
        }
        if (settings.formats().contains("vti")) {
            AtomicFile.write(
                    folder.resolve(fileName("f", row, gas, "vti")), stream -> Vtk.writeImage(stream, axes, values));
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
        Frame frame = frameOf(species);
        List<Distribution> inCommon = IntStream.range(0, species.size())
                .mapToObj(a -> ownFrames
                        ? FrameRule.moved(species.get(a), mixture.frame(a, frame))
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
