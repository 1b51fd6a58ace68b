package dev.sonine.casefile;

import dev.sonine.casefile.toml.Section;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the data files that a case names, and remarks on how it was read. */
final class Sources {
    private final Path caseFile;
    private final boolean giveRotation;
    private final Map<String, Path> files = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    Sources(Path caseFile, boolean giveRotation) {
        this.giveRotation = giveRotation;
        this.caseFile = caseFile;
    }

    /** The file that a table's key {@code file} names. */
    Path fileOf(Section table) {
        return fileOf(table, "file");
    }

    Path fileOf(Section table, String key) {
        Path path = table.path(key, caseFile);
        if (!Files.exists(path)) {
            throw table.error(key, "names " + path + ", which does not exist");
        }
        files.put(table.nameOf(key), path);
        return path;
    }

    /** A file is read several times, and says the same each time. */
    void note(String remark) {
        if (!notes.contains(remark)) {
            notes.add(remark);
        }
    }

    /** Whether a {@code .species} file's rotation counts. It does not for a stored run that began without it. */
    boolean giveRotation() {
        return giveRotation;
    }

    Map<String, Path> files() {
        return files;
    }

    List<String> notes() {
        return notes;
    }
}
