package dev.sonine.store;

import dev.sonine.io.text.AtomicFile;
import dev.sonine.io.text.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folder of one run, locked against others. It knows which files are a run's, and touches no other. */
public final class OutputFolder implements AutoCloseable {
    public static final String MOMENTS = "moments.csv";
    public static final String CHECKPOINT = "checkpoint.bin";
    public static final String REPORT = "report.html";
    public static final String RECORD = "run.json";
    static final String FINAL_STATE = "final-coefficients.csv";
    private static final String SERIES = "f.pvd";
    static final String SNAPSHOTS = "snapshots";

    /** In the name of a file of one species, this comes before its label. */
    static final String GAS = "_gas-";

    private static final String LABEL = GAS + "[\\w.+%-]+";
    private static final Pattern SERIES_OF_GAS = Pattern.compile("f" + LABEL + "\\.pvd");
    private static final List<String> RESULTS = List.of(MOMENTS, REPORT, RECORD, FINAL_STATE, SERIES, CHECKPOINT);
    private static final Pattern SNAPSHOT = Pattern.compile(
            "(c_\\d{6,}\\.csv|f_\\d{6,}(" + LABEL + ")?\\.(npy|vti))(" + Pattern.quote(AtomicFile.PARTIAL) + ")?");

    /** Takes a file's lock, or returns false if another process has it. */
    @FunctionalInterface
    interface Locking {
        boolean tryLock(FileChannel channel) throws IOException;
    }

    private final Path path;
    private final FileChannel lock;

    private OutputFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** The operating system holds the lock, so it ends with the process, however that ends. */
    public static OutputFolder open(Path path, Consumer<String> warnings) {
        return open(path, warnings, channel -> channel.tryLock() != null);
    }

    static OutputFolder open(Path path, Consumer<String> warnings, Locking locking) {
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
            FileChannel lock =
                    FileChannel.open(path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (isTaken(lock, locking, path, warnings)) {
                lock.close();
                throw new InputException(
                        "another run is using the folder " + path + "; wait for it, or give another --out");
            }
            return new OutputFolder(path, lock);
        } catch (IOException e) {
            throw new InputException("cannot write to the folder " + path + ": " + InputException.reason(e));
        }
    }

    private static boolean isTaken(FileChannel channel, Locking locking, Path path, Consumer<String> warnings) {
        try {
            return !locking.tryLock(channel);
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            warnings.accept("the file system of " + path + " has no locks (" + e.getMessage()
                    + "), so make sure yourself that no other run uses this folder");
            return false;
        }
    }

    public Path path() {
        return path;
    }

    public Path resolve(String name) {
        return path.resolve(name);
    }

    /** The files of a run that are here now. */
    public List<Path> results() throws IOException {
        List<Path> found = new ArrayList<>();
        RESULTS.stream()
                .map(path::resolve)
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .forEach(found::add);
        found.addAll(matching(path, SERIES_OF_GAS));
        found.addAll(matching(resolve(SNAPSHOTS), SNAPSHOT));
        return found;
    }

    private static List<Path> matching(Path folder, Pattern name) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            name.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted()
                    .toList();
        }
    }

    /** Refuses to go on if a run here would replace one of the case's own inputs. */
    public void protect(Collection<Path> inputs) throws IOException {
        for (Path result : results()) {
            for (Path input : inputs) {
                if (Files.exists(result) && Files.isSameFile(input, result)) {
                    throw new InputException(
                            "the case reads " + input + ", which this run would replace; give another --out");
                }
            }
        }
    }

    /** Removes an earlier run's results, but for the checkpoint, which the new run has replaced already. */
    public void clear() throws IOException {
        for (Path result : results()) {
            if (!result.equals(resolve(CHECKPOINT))) {
                Files.delete(result);
            }
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
