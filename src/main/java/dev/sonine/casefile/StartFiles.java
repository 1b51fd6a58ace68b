package dev.sonine.casefile;

import dev.sonine.casefile.gas.Units;
import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.casefile.toml.Sources;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Particles;
import dev.sonine.distribution.RotatingParticles;
import dev.sonine.distribution.Space;
import dev.sonine.distribution.Start;
import dev.sonine.io.format.Grid;
import dev.sonine.io.format.Npy;
import dev.sonine.io.format.ParticleFile;
import dev.sonine.io.format.Substance;
import dev.sonine.io.format.VelocityUnit;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Reads the {@code [[initial]]} entries that bring particles or a grid. */
record StartFiles(Units units, @Nullable Substance gas, Sources sources) {
    static final List<String> KEYS =
            List.of("file", "timestep", "species", "units", "velocity_scale", "lower", "upper");

    private static final long MAX_LABEL = 1_000_000_000_000_000L;

    /** Outside these temperatures, in K, a wrong unit is likelier than a gas. */
    private static final double COLDEST = 2;

    private static final double HOTTEST = 2e5;
    private static final double ROOM_TEMPERATURE = 300;
    private static final List<String> COMMON_UNITS = List.of("metal", "real", "ase", "cgs", "km/s");

    /** One molecule in a cubic metre is no useful default. */
    double density(Section entry) {
        return !units.isSi() ? entry.number("density", Range.POSITIVE, 1) : entry.number("density", Range.POSITIVE);
    }

    /** @param rotation the degrees of freedom that the column erot is to fill, or 0 to leave it unread */
    Start particles(Section entry, int rotation) {
        Path path = sources.fileOf(entry);
        ParticleFile.Request request = new ParticleFile.Request(
                () -> entry.has("timestep") ? entry.integer("timestep", 0, MAX_LABEL) : null,
                gas,
                rotation > 0,
                sources::note);
        ParticleFile file = ParticleFile.open(path, request);
        String species = entry.has("species") ? species(entry) : null;
        double scale = VelocityScale.read(entry, file, units.isSi());
        Double density = file.carriesDensity() && !entry.has("density") ? null : density(entry);
        Start start;
        if (rotation > 0 && file.hasRotationalEnergies()) {
            RotatingParticles molecules = file.selectRotating(species, scale, units.mass(), request);
            start = entry.blaming("file", () -> Start.rotatingParticles(molecules));
            noteOddRotation(path, start, rotation);
        } else {
            Particles particles = file.select(species, scale, request);
            start = entry.blaming("file", () -> Start.particles(particles));
        }
        boolean unitIsOpen = !file.unit().isStated() && !entry.has("units") && !entry.has("velocity_scale");
        implausibleTemperature(start)
                .ifPresent(kelvin -> sources.note(unitIsOpen ? likelyUnit(path, kelvin) : wrongUnit(path, kelvin)));
        return density == null ? start : start.withDensity(density);
    }

    /** Catches a wrong unit, and the zeros of a run that had no rotation. */
    private void noteOddRotation(Path path, Start start, int rotation) {
        double kelvin =
                units.temperature(start.project(Basis.of(Basis.MIN_ORDER).withLayers(rotation, 1))
                        .moments()
                        .rotationalTemperature());
        if (units.isSi() && !(kelvin >= COLDEST && kelvin <= HOTTEST)) {
            sources.note("the column erot of " + path + " is read in J, and gives T_rot = "
                    + units.show(kelvin < 1e-6 ? 0 : kelvin, "K") + "; rotational_temperature would replace it");
        }
    }

    /** A name or a number, as text. */
    private static String species(Section entry) {
        try {
            return entry.text("species");
        } catch (InputException notText) {
            double number = entry.number("species", Range.from(0, (double) MAX_LABEL));
            return number == Math.rint(number)
                    ? Long.toString(entry.integer("species", 0, MAX_LABEL))
                    : Numbers.format(number);
        }
    }

    Start grid(Section entry) {
        Path path = sources.fileOf(entry);
        Grid grid =
                Npy.recognises(path) ? array(entry, path) : Grid.readTable(path, entry.has("density"), sources::note);
        Start start = entry.blaming("file", () -> Start.grid(grid.axes[0], grid.axes[1], grid.axes[2], grid.values));
        implausibleTemperature(start).ifPresent(kelvin -> sources.note(wrongUnit(path, kelvin)));
        return entry.has("density") ? start.withDensity(density(entry)) : start;
    }

    /** The estimate comes first, because the temperature itself takes another pass over the file. */
    private OptionalDouble implausibleTemperature(Start start) {
        if (!units.isSi() || !isImplausible(units.temperature(start.hottestTemperature()))) {
            return OptionalDouble.empty();
        }
        double variance = start.project(Basis.of(Basis.MIN_ORDER, Space.TOTAL), start.frame())
                .moments()
                .temperature();
        return DoubleStream.of(units.temperature(variance))
                .filter(StartFiles::isImplausible)
                .findAny();
    }

    static boolean isImplausible(double kelvin) {
        return kelvin > 0 && (kelvin < COLDEST || kelvin > HOTTEST);
    }

    private String wrongUnit(Path path, double kelvin) {
        return "the velocities of " + path + " are probably read in the wrong unit: they give T = "
                + units.show(kelvin, "K");
    }

    private String likelyUnit(Path path, double kelvin) {
        ToDoubleFunction<String> converted =
                name -> kelvin * Math.pow(VelocityUnit.named(name).inSi().orElseThrow(), 2);
        String likely = Collections.min(
                COMMON_UNITS,
                Comparator.comparingDouble(
                        name -> Math.abs(Math.log(converted.applyAsDouble(name) / ROOM_TEMPERATURE))));
        return path + " is probably in " + likely + " units" + (likely.equals("ase") ? " (ASE's own)" : "")
                + ", not m/s: it gives T = " + units.show(kelvin, "K")
                + ", and units = \"" + likely + "\" would give " + units.show(converted.applyAsDouble(likely), "K")
                + "; set units, or velocity_scale for reduced units";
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
