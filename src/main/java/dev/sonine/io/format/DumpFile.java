package dev.sonine.io.format;

import dev.sonine.io.format.Snapshots.Snapshot;
import dev.sonine.io.text.Delimiter;
import dev.sonine.io.text.NumberParser;
import dev.sonine.io.text.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The particles of one snapshot in a SPARTA or LAMMPS text dump. */
final class DumpFile {
    private static final int LINES_TO_RECOGNISE = 20;
    private static final String ITEM = "ITEM:";

    private DumpFile() {}

    static boolean recognises(Path path) {
        try (TextFile file = TextFile.upToAnyCut(path)) {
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

    static ParticleFile particles(Path path, ParticleFile.Request request) {
        Snapshot snapshot = choose(path, new Snapshots(path, request));
        return new ParticleFile(
                path,
                () -> new SnapshotRows(path, snapshot, DumpFile::isItem, request.notes()),
                ParticleFile.Factor.ONE,
                snapshot.unit(),
                false);
    }

    private static Snapshot choose(Path path, Snapshots snapshots) {
        try (TextFile file = TextFile.upToAnyCut(path)) {
            long step = 0;
            long count = -1;
            VelocityUnit unit = VelocityUnit.UNSTATED;
            boolean insideHeader = false;
            for (String line = file.next(); line != null; line = file.next()) {
                if (!isItem(line)) {
                    continue;
                }
                String item = itemOf(line);
                insideHeader = !item.startsWith("atoms") || file.endsInsideLine();
                if (item.equals("timestep")) {
                    step = countAfter(file, "the timestep");
                } else if (item.equals("number of atoms")) {
                    count = countAfter(file, "the number of atoms");
                } else if (item.equals("units")) {
                    unit = VelocityUnit.named(valueAfter(file));
                } else if (!insideHeader) {
                    List<String> columns = Delimiter.SPACES.split(item).stream()
                            .skip(1)
                            .map(name -> name.replaceFirst("^[cvfidp]_(?=weights?$)", "")
                                    .replace("weights", "weight"))
                            .toList();
                    snapshots.offer(new Snapshot(step, file.lineNumber(), count, columns, unit, false));
                }
            }
            return snapshots.choice(file, insideHeader);
        }
    }

    /** A cut may have left only the first letters. */
    private static boolean isItem(String line) {
        String text = line.stripLeading();
        return !text.isEmpty() && text.regionMatches(true, 0, ITEM, 0, Math.min(text.length(), ITEM.length()));
    }

    /** What follows {@code ITEM:}, in lower case with single spaces, or nothing for any other line. */
    private static String itemOf(String line) {
        String text = line.stripLeading();
        return text.regionMatches(true, 0, ITEM, 0, ITEM.length())
                ? String.join(" ", Delimiter.SPACES.split(text.substring(ITEM.length())))
                        .toLowerCase(Locale.ROOT)
                : "";
    }

    /** Nothing, if the file ends first. */
    private static String valueAfter(TextFile file) {
        String line = file.next();
        while (line != null && line.isBlank()) {
            line = file.next();
        }
        return line == null ? "" : line.strip();
    }

    private static long countAfter(TextFile file, String name) {
        String value = valueAfter(file);
        return value.isEmpty() ? -1 : new NumberParser(file, '.').parseCount(name, value);
    }
}
