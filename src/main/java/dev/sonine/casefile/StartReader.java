package dev.sonine.casefile;

import dev.sonine.casefile.Section.Range;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Particles;
import dev.sonine.distribution.Start;
import dev.sonine.io.format.CoefficientFile;
import dev.sonine.io.format.DumpFile;
import dev.sonine.io.format.Grid;
import dev.sonine.io.format.Npy;
import dev.sonine.io.format.ParticleTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the {@code [[initial]]} entries and the frame, and projects their sum. */
final class StartReader {
    private static final long MAX_LABEL = 1_000_000_000_000_000L;

    private final Section basisTable;
    private final Basis basis;
    private final Units units;
    private final TimeReader time;
    private final Sources sources;
    private double @Nullable [] frameVelocity;
    private @Nullable Double frameTemperature;

    StartReader(Section basisTable, Basis basis, Units units, TimeReader time, Sources sources) {
        this.basisTable = basisTable;
        this.basis = basis;
        this.units = units;
        this.time = time;
        this.sources = sources;
        frameVelocity = basisTable.has("velocity") ? basisTable.vector("velocity") : null;
        frameTemperature =
                basisTable.has("temperature") ? units.variance(basisTable.number("temperature", Range.POSITIVE)) : null;
    }

    Case.Initial read(List<Section> entries) {
        List<String> types = new ArrayList<>();
        for (Section entry : entries) {
            entry.allowing(
                    "type",
                    "density",
                    "velocity",
                    "temperature",
                    "file",
                    "order",
                    "space",
                    "timestep",
                    "species",
                    "velocity_scale",
                    "lower",
                    "upper");
            types.add(entry.choice("type", List.of("maxwellian", "bkw", "coefficients", "particles", "grid")));
        }
        List<Start> starts = new ArrayList<>();
        for (Section entry : entries) {
            String type = types.get(starts.size());
            starts.add(
                    switch (type) {
                        case "maxwellian" -> maxwellian(entry);
                        case "bkw" -> bkw(entry);
                        case "coefficients" -> coefficients(entry);
                        case "particles" -> particles(entry);
                        default -> grid(entry);
                    });
            entry.refuseUnread("this " + type + " entry");
        }
        Start start = starts.stream().reduce(Start::plus).orElseThrow();
        return new Case.Initial(start.project(basis, frameFor(start)), start.hottestTemperature(), types);
    }

    /** What the case fixes of the frame stands; the rest suits the start. */
    private Frame frameFor(Start start) {
        if (frameVelocity != null && frameTemperature != null) {
            return frameOf(frameVelocity, frameTemperature);
        }
        Frame suited = start.frame();
        double[] velocity =
                frameVelocity == null ? new double[] {suited.vx(), suited.vy(), suited.vz()} : frameVelocity;
        return frameOf(velocity, frameTemperature == null ? suited.temperature() : frameTemperature);
    }

    private static Frame frameOf(double[] velocity, double variance) {
        return new Frame(velocity[0], velocity[1], velocity[2], variance);
    }

    private Start maxwellian(Section entry) {
        double density = density(entry);
        double[] velocity = entry.vector("velocity");
        double[] temperatures = entry.perAxis("temperature", Range.POSITIVE);
        return Start.maxwellian(
                density,
                velocity,
                Arrays.stream(temperatures).map(units::variance).toArray());
    }

    /** One molecule in a cubic metre is no useful default. */
    private double density(Section entry) {
        return units.gas() == null
                ? entry.number("density", Range.POSITIVE, 1)
                : entry.number("density", Range.POSITIVE);
    }

    private Start bkw(Section entry) {
        if (units.gas() != null) {
            throw entry.error("type", "is bkw, which has no units and so needs a [kernel], not a [gas]");
        }
        return Start.bkw(time.bkwStart());
    }

    /** The file is in the case's basis and frame, unless the entry gives its own. */
    private Start coefficients(Section entry) {
        Frame frame;
        if (entry.has("temperature")) {
            frame = frameOf(entry.vector("velocity"), units.variance(entry.number("temperature", Range.POSITIVE)));
        } else if (frameTemperature == null) {
            throw basisTable.error("temperature", "is missing: coefficients mean nothing without their frame");
        } else {
            frameVelocity = basisTable.vector("velocity");
            frame = frameOf(frameVelocity, frameTemperature);
        }
        Basis own = CaseReader.readBasis(entry, basis.order(), basis.space());
        return Start.of(Distribution.of(own, frame, CoefficientFile.read(sources.fileOf(entry), own)));
    }

    private Start particles(Section entry) {
        Path path = sources.fileOf(entry);
        boolean weighted = false;
        Particles particles;
        if (DumpFile.recognises(path)) {
            Long timestep = entry.has("timestep") ? entry.integer("timestep", 0, MAX_LABEL) : null;
            Long species = entry.has("species") ? entry.integer("species", 0, MAX_LABEL) : null;
            particles = new DumpFile(path, timestep, species, entry.has("velocity_scale"), sources::note);
        } else {
            ParticleTable table = new ParticleTable(path);
            weighted = table.hasWeights(sources::note);
            particles = table;
        }
        double scale = entry.number("velocity_scale", Range.POSITIVE, 1);
        Double density = weighted && !entry.has("density") ? null : density(entry);
        Start start = entry.blaming(
                "file",
                () -> Start.particles(sink -> particles.forEach(
                        (vx, vy, vz, weight) -> sink.accept(scale * vx, scale * vy, scale * vz, weight))));
        return density == null ? start : start.withDensity(density);
    }

    private Start grid(Section entry) {
        Path path = sources.fileOf(entry);
        Grid grid = Npy.recognises(path) ? array(entry, path) : Grid.readTable(path);
        Start start = entry.blaming("file", () -> Start.grid(grid.axes[0], grid.axes[1], grid.axes[2], grid.values));
        return entry.has("density") ? start.withDensity(density(entry)) : start;
    }

    private static Grid array(Section entry, Path path) {
        if (!entry.has("lower")) {
            throw entry.error(
                    "lower",
                    "is missing: a .npy grid needs lower and upper, the velocities of its first and last points");
        }
        double[] lower = entry.perAxis("lower", Range.ANY);
        double[] upper = entry.perAxis("upper", Range.ANY);
        for (int axis = 0; axis < 3; axis++) {
            if (upper[axis] <= lower[axis]) {
                throw entry.error("upper", "must be above lower along every axis");
            }
        }
        return Npy.read(path, lower, upper);
    }
}
