package dev.sonine.io.format;

import dev.sonine.io.format.Snapshots.Snapshot;
import dev.sonine.io.text.Delimiter;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.NumberParser;
import dev.sonine.io.text.Rows;
import dev.sonine.io.text.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The rows of one snapshot of a trajectory, with spaces between their cells. */
final class SnapshotRows implements Rows {
    private static final String CUT = "; if the file is cut short, pick an earlier snapshot with the key timestep";

    private final TextFile file;
    private final Snapshot snapshot;
    private final Predicate<String> startsHeader;
    private final Consumer<String> notes;
    private final NumberParser numbers;
    private List<String> cells = List.of();
    private long count;

    /** @param startsHeader knows the first line of the next snapshot */
    SnapshotRows(Path path, Snapshot snapshot, Predicate<String> startsHeader, Consumer<String> notes) {
        this.snapshot = snapshot;
        this.startsHeader = startsHeader;
        this.notes = notes;
        file = TextFile.upToAnyCut(path);
        numbers = new NumberParser(file, '.');
    }

    @Override
    public List<String> names() {
        return snapshot.columns();
    }

    @Override
    public boolean next() {
        for (String line = file.next(); line != null; line = file.next()) {
            if (file.lineNumber() <= snapshot.headerLine()) {
                continue;
            }
            if (startsHeader.test(line)) {
                break;
            }
            cells = Delimiter.SPACES.split(line);
            if (cells.isEmpty() || cells.getFirst().startsWith("#")) {
                continue;
            }
            if (cells.size() != names().size()) {
                throw error("the row has " + cells.size() + " cells, but its header names " + names().size()
                        + (file.endsInsideLine() ? CUT : ""));
            }
            if (file.endsInsideLine()) {
                notes.accept(file.remarkOnOpenLine(cells.getLast()));
            }
            count++;
            return true;
        }
        if (snapshot.count() >= 0 && count != snapshot.count()) {
            throw error("timestep " + snapshot.timestep() + " has " + count + " particles, but its header says "
                    + snapshot.count() + (count < snapshot.count() ? CUT : ""));
        }
        if (count == 0) {
            throw error("timestep " + snapshot.timestep() + " has no particles");
        }
        numbers.checkUnambiguous(notes);
        return false;
    }

    @Override
    public String text(int column) {
        return cells.get(column);
    }

    @Override
    public double number(int column) {
        return numbers.parse(names().get(column), text(column));
    }

    @Override
    public InputException error(String message) {
        return file.error(message);
    }

    @Override
    public void close() {
        file.close();
    }
}
