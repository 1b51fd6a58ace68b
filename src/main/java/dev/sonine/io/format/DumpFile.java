package dev.sonine.io.format;

import dev.sonine.distribution.Particles;
import dev.sonine.io.text.Delimiter;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.NumberParser;
import dev.sonine.io.text.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The particles of one snapshot in a SPARTA or LAMMPS text dump, each of weight 1. */
public final class DumpFile implements Particles {
    private static final int LINES_TO_RECOGNISE = 20;

    /** The factor from each of LAMMPS's unit styles to m/s. */
    private static final Map<String, String> VELOCITY_UNITS =
            Map.of("metal", "100", "real", "1e5", "cgs", "0.01", "micro", "1", "nano", "1");

    /** @param headerLine the line of its {@code ITEM: ATOMS} */
    private record Snapshot(long timestep, long headerLine, long count) {}

    private final Path path;
    private final @Nullable Long species;
    private final Snapshot snapshot;

    /**
     * Finds the snapshot: that of the given timestep, or else the last.
     *
     * @param converted whether the caller converts the velocities, so that any unit style will do
     */
    public DumpFile(
            Path path, @Nullable Long timestep, @Nullable Long species, boolean converted, Consumer<String> notes) {
        this.path = path;
        this.species = species;
        Snapshot chosen = null;
        int snapshots = 0;
        try (TextFile file = new TextFile(path)) {
            long step = 0;
            long count = -1;
            for (String line = file.next(); line != null; line = file.next()) {
                String item = itemOf(line);
                if (item.equals("timestep")) {
                    step = countAfter(file, "the timestep");
                } else if (item.equals("number of atoms")) {
                    count = countAfter(file, "the number of atoms");
                } else if (item.equals("units") && !converted) {
                    checkUnits(file);
                } else if (item.startsWith("atoms")) {
                    snapshots++;
                    chosen = timestep == null || timestep == step
                            ? new Snapshot(step, file.lineNumber(), count)
                            : chosen;
                }
            }
            if (chosen == null) {
                throw file.error(
                        snapshots == 0 ? "the dump has no ITEM: ATOMS" : "the dump has no timestep " + timestep);
            }
        }
        snapshot = chosen;
        if (snapshots > 1 && timestep == null) {
            notes.accept(path + " has " + snapshots + " snapshots; using the last, timestep " + snapshot.timestep
                    + " (the key timestep picks another)");
        }
    }

    public static boolean recognises(Path path) {
        try (TextFile file = new TextFile(path)) {
            for (String line = file.next();
                    line != null && file.lineNumber() <= LINES_TO_RECOGNISE;
                    line = file.next()) {
                if (!itemOf(line).isEmpty()) {
                    return true;
                }
            }
            return false;
        }
    }

    /** What follows {@code ITEM:}, in lower case with single spaces, or nothing for any other line. */
    private static String itemOf(String line) {
        String text = line.stripLeading();
        return text.regionMatches(true, 0, "ITEM:", 0, 5)
                ? String.join(" ", Delimiter.SPACES.split(text.substring(5))).toLowerCase(Locale.ROOT)
                : "";
    }

    private static String valueAfter(TextFile file) {
        String line = file.next();
        while (line != null && line.isBlank()) {
            line = file.next();
        }
        return line == null ? "" : line.strip();
    }

    private static long countAfter(TextFile file, String name) {
        return new NumberParser(file, '.').parseCount(name, valueAfter(file));
    }

    private static void checkUnits(TextFile file) {
        String style = valueAfter(file).toLowerCase(Locale.ROOT);
        if (!style.equals("si") && !style.equals("lj")) {
            throw file.error("the dump is in " + InputException.quote(style) + " units; give velocity_scale = "
                    + VELOCITY_UNITS.getOrDefault(style, "the factor") + " to convert to m/s");
        }
    }

    @Override
    public void forEach(Sink sink) {
        try (TextFile file = new TextFile(path)) {
            String line = file.next();
            while (line != null && file.lineNumber() < snapshot.headerLine) {
                line = file.next();
            }
            List<String> words = Delimiter.SPACES.split(itemOf(line == null ? "" : line));
            List<String> columns = words.stream().skip(1).toList();
            if (!columns.containsAll(List.of("vx", "vy", "vz")) || (species != null && !columns.contains("type"))) {
                throw file.error("the dump needs the columns vx, vy and vz" + (species == null ? "" : ", and type"));
            }
            long count = readRows(file, columns, sink);
            if (snapshot.count >= 0 && count != snapshot.count) {
                throw file.error("timestep " + snapshot.timestep + " has " + count + " particles, but its header says "
                        + snapshot.count);
            }
        }
    }

    private long readRows(TextFile file, List<String> columns, Sink sink) {
        NumberParser numbers = new NumberParser(file, '.');
        int vx = columns.indexOf("vx");
        int vy = columns.indexOf("vy");
        int vz = columns.indexOf("vz");
        int types = columns.indexOf("type");
        String wanted = species == null ? null : species.toString();
        long count = 0;
        for (String line = file.next(); line != null && itemOf(line).isEmpty(); line = file.next()) {
            List<String> cells = Delimiter.SPACES.split(line);
            if (cells.isEmpty() || cells.getFirst().startsWith("#")) {
                continue;
            }
            if (cells.size() != columns.size()) {
                throw file.error("the row has " + cells.size() + " cells, but ITEM: ATOMS names " + columns.size());
            }
            count++;
            String type = types < 0 ? "" : cells.get(types);
            wanted = wanted == null ? type : wanted;
            if (type.equals(wanted)) {
                sink.accept(
                        numbers.parse("vx", cells.get(vx)),
                        numbers.parse("vy", cells.get(vy)),
                        numbers.parse("vz", cells.get(vz)),
                        1);
            } else if (species == null) {
                throw file.error("the dump mixes the types " + InputException.quote(wanted) + " and "
                        + InputException.quote(type) + "; pick one with the key species");
            }
        }
        numbers.checkUnambiguous();
        return count;
    }
}
