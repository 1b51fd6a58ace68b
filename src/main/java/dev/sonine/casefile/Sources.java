package dev.sonine.casefile;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the data files that a case names, and remarks on how it was read. */
final class Sources {
    private final Path caseFile;
    private final Map<String, Path> files = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    Sources(Path caseFile) {
        this.caseFile = caseFile;
    }

    /** The file that a table's key {@code file} names. */
    Path fileOf(Section table) {
        Path path = table.path("file", caseFile);
        if (!Files.exists(path)) {
            throw table.error("file", "names " + path + ", which does not exist");
        }
        files.put(table.nameOf("file"), path);
        return path;
    }

    /** A file is read several times, and says the same each time. */
    void note(String remark) {
        if (!notes.contains(remark)) {
            notes.add(remark);
        }
    }

    Map<String, Path> files() {
        return files;
    }

    List<String> notes() {
        return notes;
    }
}
