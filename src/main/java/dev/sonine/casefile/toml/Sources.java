package dev.sonine.casefile.toml;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects the data files that a case names, and remarks on how it was read. */
public final class Sources {
    private final Path caseFile;
    private final @Nullable Map<String, String> begun;
    private final Map<String, Path> files = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> picks = new ArrayList<>();

    /** @param begun the settings of a stored run that is to go on, or null */
    public Sources(Path caseFile, @Nullable Map<String, String> begun) {
        this.begun = begun;
        this.caseFile = caseFile;
    }

    /** The file that a table's key {@code file} names. */
    public Path fileOf(Section table) {
        return fileOf(table, "file");
    }

    public Path fileOf(Section table, String key) {
        return find(table, key, table.text(key), key);
    }

    /** The same for a key {@code file} that may be a list. */
    public List<Path> filesOf(Section table) {
        List<String> names = table.isList("file") ? table.texts("file") : List.of();
        return names.isEmpty()
                ? List.of(fileOf(table))
                : IntStream.range(0, names.size())
                        .mapToObj(i -> find(table, "file", names.get(i), "file." + i))
                        .toList();
    }

    private Path find(Section table, String key, String name, String place) {
        try {
            Path path = caseFile.resolveSibling(name);
            if (!Files.exists(path)) {
                throw table.error(key, "names " + path + ", which does not exist");
            }
            files.put(table.nameOf(place), path);
            return path;
        } catch (InvalidPathException e) {
            throw table.error(key, "is not a path: " + e.getReason());
        }
    }

    /** A file is read several times, and says the same each time. */
    public void note(String remark) {
        if (!notes.contains(remark)) {
            notes.add(remark);
        }
    }

    /** A stored run goes on without what it began without, though the same case would now have it. */
    public boolean beganWithout(Section table, String key) {
        return begun != null && begun.getOrDefault(table.nameOf(key), "0").equals("0");
    }

    public @Nullable Map<String, String> begun() {
        return begun;
    }

    public Map<String, Path> files() {
        return files;
    }

    public List<String> notes() {
        return notes;
    }

    /** What was taken from the files that offer a choice. Unlike a note, it is no doubt. */
    public List<String> picks() {
        return picks;
    }
}
