package dev.sonine.io.format;

import dev.sonine.io.format.Snapshots.Snapshot;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.NumberParser;
import dev.sonine.io.text.Numbers;
import dev.sonine.io.text.Rows;
import dev.sonine.io.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The particles of one frame of extended XYZ: a count, a line whose {@code Properties} name the columns, and rows. */
final class XyzFile {
    private static final Pattern PROPERTIES = Pattern.compile("Properties");
    private static final Pattern PROPERTY = Pattern.compile("(?i)\\G([^:]+):[SRIL]:([1-9]\\d{0,2})(?::|$)");
    private static final Pattern STEP = Pattern.compile("(?i)(time)?step");
    private static final List<String> VELOCITY_NAMES = List.of("velo", "vel", "velocity", "velocities");

    private XyzFile() {}

    static boolean recognises(Path path) {
        try (TextFile file = TextFile.upToAnyCut(path)) {
            String count = nextFilled(file);
            return isCount(count)
                    && !new XyzComment(nextFilled(file)).values(PROPERTIES).isEmpty();
        }
    }

    private static String nextFilled(TextFile file) {
        String line = file.next();
        while (line != null && (line.isBlank() || line.startsWith("#"))) {
            line = file.next();
        }
        return line == null ? "" : line;
    }

    private static boolean isCount(String line) {
        return !line.isBlank() && line.strip().chars().allMatch(Character::isDigit);
    }

    static ParticleFile particles(Path path, ParticleFile.Request request) {
        Snapshot frame = choose(path, new Snapshots(path, request), request.notes());
        return new ParticleFile(
                path,
                () -> new SnapshotRows(path, frame, XyzFile::isCount, request.notes()),
                frame.momenta() ? overMass(path, frame.columns(), request) : ParticleFile.Factor.ONE,
                frame.unit(),
                false);
    }

    /** Frames that do not give their step are counted from 0. */
    private static Snapshot choose(Path path, Snapshots snapshots, Consumer<String> notes) {
        try (TextFile file = TextFile.upToAnyCut(path)) {
            XyzUnits units = new XyzUnits(file, notes);
            for (String line = file.next(); line != null; line = file.next()) {
                if (isCount(line)) {
                    long count = new NumberParser(file, '.').parseCount("the number of atoms", line.strip());
                    String comment = nextFilled(file);
                    if (comment.isEmpty() || file.endsInsideLine()) {
                        return snapshots.choice(file, true);
                    }
                    snapshots.offer(frame(file, new XyzComment(comment), count, snapshots.seen(), units));
                }
            }
            return snapshots.choice(file, false);
        }
    }

    private static Snapshot frame(TextFile file, XyzComment comment, long count, long index, XyzUnits units) {
        String properties = sole(file, comment.values(PROPERTIES), "Properties")
                .orElseThrow(() -> file.error("the line below a frame's number of atoms must give its Properties"));
        boolean momenta = (":" + properties).toLowerCase(Locale.ROOT).contains(":momenta:");
        List<String> columns = columnsOf(file, properties, momenta ? List.of("momenta") : VELOCITY_NAMES);
        long step = comment.values(STEP).stream()
                .filter(value -> value.matches("\\d{1,15}"))
                .mapToLong(Long::parseLong)
                .findFirst()
                .orElse(index);
        VelocityUnit unit = units.of(comment, momenta, columns.contains("masses") || columns.contains("mass"));
        return new Snapshot(step, file.lineNumber(), count, columns, unit, momenta);
    }

    static Optional<String> sole(TextFile file, List<String> values, String what) {
        if (values.size() > 1) {
            throw file.error("the line gives " + what + " twice, as " + InputException.quote(values.get(0)) + " and "
                    + InputException.quote(values.get(1)));
        }
        return values.stream().findFirst();
    }

    private static List<String> columnsOf(TextFile file, String properties, List<String> velocityNames) {
        List<String> columns = new ArrayList<>();
        Matcher property = PROPERTY.matcher(properties);
        int end = 0;
        while (property.find()) {
            end = property.end();
            String name = property.group(1).equals("Z")
                    ? "atomicnumber"
                    : property.group(1).toLowerCase(Locale.ROOT);
            int width = Integer.parseInt(property.group(2));
            if (width == 1) {
                columns.add(name.equals("weights") ? "weight" : name);
            } else if (width == 3 && velocityNames.contains(name)) {
                columns.addAll(ParticleFile.VELOCITIES);
            } else {
                // No vector is a kind or a weight, so it needs no name.
                columns.addAll(Collections.nCopies(width, ""));
            }
        }
        if (end < properties.length()) {
            throw file.error("Properties must be triples such as pos:R:3, not "
                    + InputException.quote(properties.substring(end)));
        }
        return columns;
    }

    private static ParticleFile.Factor overMass(Path path, List<String> names, ParticleFile.Request request) {
        int masses = Math.max(names.indexOf("masses"), names.indexOf("mass"));
        int species = names.indexOf("species");
        ToDoubleFunction<Rows> mass = momenta -> {
            if (masses >= 0) {
                double daltons = momenta.number(masses);
                if (daltons <= 0) {
                    throw momenta.error("the mass must be positive, not " + Numbers.format(daltons));
                }
                return daltons;
            }
            String element = species < 0 ? "" : momenta.text(species);
            OptionalDouble known = Substances.atomicWeight(element);
            if (known.isPresent()) {
                return known.getAsDouble();
            }
            Substance gas = request.gas();
            if (gas == null) {
                throw momenta.error(
                        "momenta need the mass of " + InputException.quote(element) + "; write the column masses");
            }
            request.notes()
                    .accept(path + " has no column masses, so its momenta are divided by the mass of the case's gas");
            return gas.daltons();
        };
        return (row, column) -> ParticleFile.VELOCITIES.contains(names.get(column)) ? 1 / mass.applyAsDouble(row) : 1;
    }
}
