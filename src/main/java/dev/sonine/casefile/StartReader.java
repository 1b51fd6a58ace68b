package dev.sonine.casefile;

import dev.sonine.casefile.gas.Gases;
import dev.sonine.casefile.gas.Units;
import dev.sonine.casefile.toml.ElectronVolts;
import dev.sonine.casefile.toml.Section;
import dev.sonine.casefile.toml.Section.Range;
import dev.sonine.casefile.toml.Sources;
import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Start;
import dev.sonine.estimate.Initial;
import dev.sonine.gas.Mixture;
import dev.sonine.io.format.CoefficientFile;
import dev.sonine.io.format.StateFile;
import dev.sonine.relaxation.Frames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the {@code [[initial]]} entries and the frame, and projects their sum. */
final class StartReader {
    private static final List<String> KEYS =
            List.of("gas", "type", "density", "velocity", "temperature", "rotational_temperature", "order", "space");

    private final Section basisTable;
    private final Basis basis;
    private final Gases gases;
    private final Mixture masses;
    private final TimeReader time;
    private final Sources sources;
    private double @Nullable [] frameVelocity;
    private @Nullable Double frameTemperature;

    StartReader(Section basisTable, Basis basis, Gases gases, TimeReader time, Sources sources) {
        this.basisTable = basisTable;
        this.basis = basis;
        this.gases = gases;
        masses = gases.masses();
        this.time = time;
        this.sources = sources;
        frameVelocity = basisTable.has("velocity") ? basisTable.vector("velocity") : null;
        frameTemperature = basisTable.has("temperature")
                ? masses.variance(0, basisTable.number("temperature", Range.POSITIVE))
                : null;
    }

    /** @param driven whether the gas will leave any frame that stays */
    Initial read(List<Section> entries, Frames frames, boolean driven) {
        List<String> types = new ArrayList<>();
        for (Section entry : entries) {
            entry.allowing(
                    Stream.concat(KEYS.stream(), StartFiles.KEYS.stream()).toArray(String[]::new));
            types.add(entry.choice("type", List.of("maxwellian", "bkw", "coefficients", "state", "particles", "grid")));
        }
        List<Start> starts = new ArrayList<>(Collections.nCopies(masses.size(), Start.empty()));
        Set<Integer> named = new HashSet<>();
        boolean anyPresent = false;
        for (int i = 0; i < entries.size(); i++) {
            Section entry = entries.get(i);
            int species = speciesOf(entry);
            named.add(species);
            // Such an entry may keep its other keys, so that one --set takes a species out.
            if (masses.size() > 1 && entry.has("density") && entry.number("density", Range.NOT_NEGATIVE) == 0) {
                continue;
            }
            anyPresent = true;
            starts.set(species, starts.get(species).plus(read(entry, types.get(i), species)));
            entry.refuseUnread("this " + types.get(i) + " entry");
        }
        if (!anyPresent) {
            throw entries.getLast().error("density", "is 0, as is every other; at least one gas must be present");
        }
        IntStream.range(0, masses.size())
                .filter(species -> !named.contains(species))
                .forEach(species ->
                        sources.note("no [[initial]] names " + masses.label(species) + ", so its density is 0"));
        Frame given = frameVelocity != null || frameTemperature != null ? frameFor(starts) : null;
        return Initial.of(masses, basis, starts, gases.backgrounds(), frames, driven, given, types);
    }

    private int speciesOf(Section entry) {
        if (entry.has("gas")) {
            return gases.labels().indexOf(entry.text("gas"), entry, "gas");
        }
        if (masses.size() > 1) {
            throw entry.error("gas", "is missing: in a mixture each start names its gas, one of " + gases.labels());
        }
        return 0;
    }

    private Start read(Section entry, String type, int species) {
        boolean rotates = masses.rotation(species).degrees() > 0;
        if (!entry.has("rotational_temperature")) {
            return motion(entry, type, species, rotates);
        }
        if (!rotates) {
            throw entry.error(
                    "rotational_temperature",
                    "does not apply to " + masses.label(species) + ", which is an atom or has no rotation");
        }
        double variance = masses.variance(species, entry.number("rotational_temperature", Range.NOT_NEGATIVE));
        return motion(entry, type, species, false).withRotationalTemperature(variance);
    }

    private Start motion(Section entry, String type, int species, boolean readsRotation) {
        Units units = gases.units(species);
        StartFiles files = new StartFiles(units, gases.molecule(species), sources);
        return switch (type) {
            case "maxwellian" -> maxwellian(entry, files.density(entry), units);
            case "bkw" -> masses.size() > 1 ? bkw(entry, units).withDensity(files.density(entry)) : bkw(entry, units);
            case "coefficients" -> coefficients(entry, species);
            case "state" -> state(entry, species);
            case "particles" ->
                files.particles(entry, readsRotation ? masses.rotation(species).degrees() : 0);
            default -> files.grid(entry);
        };
    }

    /** What the case fixes of the frame stands; the rest suits the start. */
    private Frame frameFor(List<Start> starts) {
        if (frameVelocity != null && frameTemperature != null) {
            return frameOf(frameVelocity, frameTemperature);
        }
        Frame suited = masses.commonFrame(basis.order(), starts);
        double[] velocity =
                frameVelocity == null ? new double[] {suited.vx(), suited.vy(), suited.vz()} : frameVelocity;
        return frameOf(velocity, frameTemperature == null ? suited.temperature() : frameTemperature);
    }

    private static Frame frameOf(double[] velocity, double variance) {
        return new Frame(velocity[0], velocity[1], velocity[2], variance);
    }

    private Start maxwellian(Section entry, double density, Units units) {
        double[] velocity = entry.vector("velocity");
        double[] temperatures = entry.perAxis("temperature", Range.POSITIVE);
        double hottest = Arrays.stream(temperatures).max().orElseThrow();
        if (units.isSi()
                && StartFiles.isImplausible(hottest)
                && !(masses.hasCharges() && hottest > ElectronVolts.KELVIN)) {
            sources.note(entry.nameOf("temperature") + " is probably not in kelvin, as a [gas] needs: it is "
                    + units.show(hottest, "K"));
        }
        return Start.maxwellian(
                density,
                velocity,
                Arrays.stream(temperatures).map(units::variance).toArray());
    }

    private Start bkw(Section entry, Units units) {
        if (units.isSi()) {
            throw entry.error("type", "is bkw, which has no units and so needs a [kernel], not a [gas]");
        }
        return Start.bkw(time.bkwStart(), units.variance(1));
    }

    /** The file is in the case's basis and frame, unless the entry gives its own. */
    private Start coefficients(Section entry, int species) {
        Frame frame;
        if (entry.has("temperature")) {
            frame = frameOf(
                    entry.vector("velocity"), masses.variance(species, entry.number("temperature", Range.POSITIVE)));
        } else if (frameTemperature == null) {
            throw basisTable.error("temperature", "is missing: coefficients mean nothing without their frame");
        } else {
            frameVelocity = basisTable.vector("velocity");
            frame = masses.frame(species, frameOf(frameVelocity, frameTemperature));
        }
        Path path = sources.fileOf(entry);
        int layers = CoefficientFile.highestLayer(path);
        Basis own = CaseReader.readBasis(entry, basis.order(), basis.space())
                .withLayers(layers == 0 ? 0 : masses.rotation(species).degrees(), layers);
        return startOf(Distribution.of(
                own,
                frame,
                CoefficientFile.read(path, own, labelIn(entry, species), entry.has("species"), sources::note)));
    }

    /** The file names its own order and frame. */
    private Start state(Section entry, int species) {
        return startOf(StateFile.read(
                sources.fileOf(entry),
                labelIn(entry, species),
                masses.rotation(species).degrees(),
                gases.units(species)::variance,
                sources::note));
    }

    private @Nullable String labelIn(Section entry, int species) {
        return entry.has("species") ? entry.text("species") : masses.size() > 1 ? masses.label(species) : null;
    }

    private Start startOf(Distribution f) {
        return masses.size() > 1 && Arrays.stream(f.coefficients()).allMatch(c -> c == 0) ? Start.empty() : Start.of(f);
    }
}
