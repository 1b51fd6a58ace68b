package dev.sonine.casefile;

import dev.sonine.casefile.Section.Range;
import dev.sonine.distribution.Particles;
import dev.sonine.distribution.Start;
import dev.sonine.io.format.DumpFile;
import dev.sonine.io.format.Grid;
import dev.sonine.io.format.Npy;
import dev.sonine.io.format.ParticleTable;
import java.nio.file.Path;
import java.util.List;

/** Reads the {@code [[initial]]} entries that bring particles or a grid. */
final class StartFiles {
    static final List<String> KEYS = List.of("file", "timestep", "species", "velocity_scale", "lower", "upper");

    private static final long MAX_LABEL = 1_000_000_000_000_000L;

    private final Units units;
    private final Sources sources;

    StartFiles(Units units, Sources sources) {
        this.units = units;
        this.sources = sources;
    }

    /** One molecule in a cubic metre is no useful default. */
    double density(Section entry) {
        return !units.isSi() ? entry.number("density", Range.POSITIVE, 1) : entry.number("density", Range.POSITIVE);
    }

    Start particles(Section entry) {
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

    Start grid(Section entry) {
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
