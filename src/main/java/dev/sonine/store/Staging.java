package dev.sonine.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A hidden folder inside an {@link OutputFolder}, where new results grow until they are whole. They then take the place
 * of the old ones by renaming, which needs no room. Closing it drops whatever has not been moved.
 */
public final class Staging implements AutoCloseable {
    private static final String NAME = ".staged";
    private static final String ASIDE = "unfinished";

    private final OutputFolder target;
    private final OutputFolder staged;

    /** Once the earlier results are gone, the staged ones are all that there is. */
    private boolean isOnlyCopy;

    public Staging(OutputFolder target) throws IOException {
        this.target = target;
        remove(target.resolve(NAME));
        staged = target.inner(NAME);
    }

    public OutputFolder folder() {
        return staged;
    }

    /** The record goes last, so that a folder which has one is whole. */
    public void replaceResults() throws IOException {
        List<Path> files = staged.results().stream()
                .map(staged.path()::relativize)
                .sorted(Comparator.comparing(file -> file.endsWith(OutputFolder.RECORD)))
                .toList();
        if (Files.exists(staged.resolve(OutputFolder.PROFILES))
                && !Files.isDirectory(target.resolve(OutputFolder.PROFILES))) {
            Files.createDirectory(target.resolve(OutputFolder.PROFILES));
        }
        isOnlyCopy = true;
        target.clear();
        for (Path file : files) {
            Files.move(staged.path().resolve(file), target.path().resolve(file));
        }
        isOnlyCopy = false;
    }

    /** Keeps the new results beside the earlier ones, under a name that is free. */
    public Path setAside() throws IOException {
        Path aside = target.resolve(ASIDE);
        for (int count = 2; Files.exists(aside, LinkOption.NOFOLLOW_LINKS); count++) {
            aside = target.resolve(ASIDE + "-" + count);
        }
        return Files.move(staged.path(), aside);
    }

    @Override
    public void close() throws IOException {
        if (!isOnlyCopy) {
            remove(staged.path());
        }
    }

    private static void remove(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
