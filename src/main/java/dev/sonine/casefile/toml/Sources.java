package dev.sonine.casefile.toml;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the data files that a case names, and remarks on how it was read. */
public final class Sources {
    private final Path caseFile;
    private final Gives gives;
    private final Map<String, Path> files = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    /** What counts of a {@code .species} file. A stored run goes on without what it began without. */
    public record Gives(boolean rotation, boolean charges) {
        public static final Gives ALL = new Gives(true, true);
    }

    public Sources(Path caseFile, Gives gives) {
        this.gives = gives;
        this.caseFile = caseFile;
    }

    /** The file that a table's key {@code file} names. */
    public Path fileOf(Section table) {
        return fileOf(table, "file");
    }

    public Path fileOf(Section table, String key) {
        Path path = table.path(key, caseFile);
        if (!Files.exists(path)) {
            throw table.error(key, "names " + path + ", which does not exist");
        }
        files.put(table.nameOf(key), path);
        return path;
    }

    /** A file is read several times, and says the same each time. */
    public void note(String remark) {
        if (!notes.contains(remark)) {
            notes.add(remark);
        }
    }

    public Gives gives() {
        return gives;
    }

    public Map<String, Path> files() {
        return files;
    }

    public List<String> notes() {
        return notes;
    }
}
