package dev.sonine.casefile;

import dev.sonine.casefile.Section.Range;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.io.format.CoefficientFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the {@code [[initial]]} entries and the frame, and projects their sum. */
final class StartReader {
    private static final List<String> KEYS = List.of("type", "density", "velocity", "temperature", "order", "space");

    private final Section basisTable;
    private final Basis basis;
    private final Units units;
    private final TimeReader time;
    private final Sources sources;
    private final StartFiles files;
    private double @Nullable [] frameVelocity;
    private @Nullable Double frameTemperature;

    StartReader(Section basisTable, Basis basis, Units units, TimeReader time, Sources sources) {
        this.basisTable = basisTable;
        this.basis = basis;
        this.units = units;
        this.time = time;
        this.sources = sources;
        files = new StartFiles(units, sources);
        frameVelocity = basisTable.has("velocity") ? basisTable.vector("velocity") : null;
        frameTemperature =
                basisTable.has("temperature") ? units.variance(basisTable.number("temperature", Range.POSITIVE)) : null;
    }

    Initial read(List<Section> entries) {
        List<String> types = new ArrayList<>();
        for (Section entry : entries) {
            entry.allowing(
                    Stream.concat(KEYS.stream(), StartFiles.KEYS.stream()).toArray(String[]::new));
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
                        case "particles" -> files.particles(entry);
                        default -> files.grid(entry);
                    });
            entry.refuseUnread("this " + type + " entry");
        }
        Start start = starts.stream().reduce(Start::plus).orElseThrow();
        boolean frameIsGiven = frameVelocity != null || frameTemperature != null;
        return new Initial(start.project(basis, frameFor(start)), start, frameIsGiven, types);
    }

    /** What the case fixes of the frame stands; the rest suits the start. */
    private Frame frameFor(Start start) {
        if (frameVelocity != null && frameTemperature != null) {
            return frameOf(frameVelocity, frameTemperature);
        }
        Frame suited = start.frame(basis.order());
        double[] velocity =
                frameVelocity == null ? new double[] {suited.vx(), suited.vy(), suited.vz()} : frameVelocity;
        return frameOf(velocity, frameTemperature == null ? suited.temperature() : frameTemperature);
    }

    private static Frame frameOf(double[] velocity, double variance) {
        return new Frame(velocity[0], velocity[1], velocity[2], variance);
    }

    private Start maxwellian(Section entry) {
        double density = files.density(entry);
        double[] velocity = entry.vector("velocity");
        double[] temperatures = entry.perAxis("temperature", Range.POSITIVE);
        return Start.maxwellian(
                density,
                velocity,
                Arrays.stream(temperatures).map(units::variance).toArray());
    }

    private Start bkw(Section entry) {
        if (units.isSi()) {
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
}
