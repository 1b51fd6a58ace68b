package dev.sonine.store;

import dev.sonine.io.text.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The folder of one command, locked against others. It knows which files are results, and touches no other. */
public final class OutputFolder implements AutoCloseable {
    public static final String MOMENTS = "moments.csv";
    public static final String CHECKPOINT = "checkpoint.bin";
    public static final String REPORT = "report.html";
    public static final String RECORD = "run.json";
    public static final String PROFILE = "profile.csv";
    public static final String PROFILES = "profiles";
    static final String FINAL_STATE = "final-coefficients.csv";
    static final String FINAL_IN_OWN_FRAMES = "final-state.csv";
    static final String SERIES = "f.pvd";
    static final String SNAPSHOTS = "snapshots";

    /** In the name of a file of one species, this comes before its label. */
    static final String GAS = "_gas-";

    /** Takes a file's lock, or returns false if another process has it. */
    @FunctionalInterface
    interface Locking {

        boolean tryLock(FileChannel channel) throws IOException;
    }

    private final Path path;
    private final Closeable lock;
    private final ResultFiles own;

    private OutputFolder(Path path, Closeable lock, ResultFiles own) {
        this.path = path;
        this.own = own;
        this.lock = lock;
    }

    /** The operating system holds the lock, so it ends with the process, however that ends. */
    public static OutputFolder open(Path path, ResultFiles own, Consumer<String> warnings) {
        return open(path, own, warnings, channel -> channel.tryLock() != null);
    }

    static OutputFolder open(Path path, ResultFiles own, Consumer<String> warnings, Locking locking) {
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
            return new OutputFolder(path, lock, own);
        } catch (IOException e) {
            throw new InputException("cannot write to the folder " + path + ": " + InputException.reason(e));
        }
    }

    /** A folder inside this one, for the same command. This one's lock covers it. */
    OutputFolder inner(String name) throws IOException {
        return new OutputFolder(Files.createDirectory(resolve(name)), () -> {}, own);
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

    /** The results that are here now. A name that only another command writes counts if that command was here. */
    public List<Path> results() throws IOException {
        Set<Path> found = new LinkedHashSet<>();
        for (ResultFiles files : ResultFiles.values()) {
            if (files == own || files.wereWrittenTo(path)) {
                found.addAll(files.in(path));
            }
        }
        return List.copyOf(found);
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

    /** Removes the earlier results. A new run keeps the checkpoint, which it has replaced already. */
    public void clear() throws IOException {
        for (Path result : results()) {
            if (own != ResultFiles.RUN || !result.equals(resolve(CHECKPOINT))) {
                Files.delete(result);
            }
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
