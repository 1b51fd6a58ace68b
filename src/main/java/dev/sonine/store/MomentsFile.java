package dev.sonine.store;

import dev.sonine.io.text.AtomicFile;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.CRC32;

/**
 * moments.csv. Each row goes to the operating system in one write, so a reader never waits for it or sees half of it.
 */
public final class MomentsFile implements AutoCloseable {
    /** How much of the file a checkpoint vouches for. */
    public record Mark(long rows, long bytes, int checksum) {
        public static final Mark EMPTY = new Mark(0, 0, 0);
    }

    private final Path path;
    private final RandomAccessFile file;
    private final CRC32 checksum = new CRC32();
    private final List<String> columns;
    private long rows;
    private long bytes;

    /**
     * Opens the file at a mark, and drops the later rows, which the run will write again. A file that has rows keeps
     * the columns that it began with, so that a newer version can add some.
     */
    public MomentsFile(Path path, List<String> offered, Mark mark) throws IOException {
        this.path = path;
        if (mark.rows > 0
                && !(Files.isRegularFile(path) && readChecksum(mark.bytes) == Integer.toUnsignedLong(mark.checksum))) {
            throw new InputException(
                    path
                            + " is missing or was changed after the checkpoint, so the run cannot go on; restore it, or start again with --force");
        }
        columns = mark.rows > 0 ? readHeader() : offered;
        for (String column : columns) {
            if (!offered.contains(column)) {
                throw new InputException(path + " has the column " + InputException.quote(column)
                        + ", which this Sonine does not write; go on with the version that began the run");
            }
        }
        rows = mark.rows;
        bytes = mark.bytes;
        try {
            file = new RandomAccessFile(path.toFile(), "rw");
            file.setLength(bytes);
            file.seek(bytes);
        } catch (IOException e) {
            throw AtomicFile.failure(path, e);
        }
    }

    /** Of the file's first bytes, or -1 if it is shorter. */
    private long readChecksum(long length) throws IOException {
        try (var stream = Files.newInputStream(path)) {
            for (long left = length; left > 0; ) {
                byte[] block = stream.readNBytes((int) Math.min(left, 1 << 16));
                if (block.length == 0) {
                    return -1;
                }
                checksum.update(block);
                left -= block.length;
            }
        }
        return checksum.getValue();
    }

    private List<String> readHeader() throws IOException {
        // This reader does not mind the bytes that a crash may have left past the mark.
        try (var reader =
                new BufferedReader(new InputStreamReader(Files.newInputStream(path), StandardCharsets.UTF_8))) {
            return List.of(reader.lines().findFirst().orElse("").split(",", -1));
        }
    }

    public List<String> columns() {
        return columns;
    }

    public long rows() {
        return rows;
    }

    /** Writes those values, by name, that the file has columns for. */
    public void append(Map<String, Double> values) throws IOException {
        double[] row = columns.stream()
                .mapToDouble(column -> Objects.requireNonNull(values.get(column), column))
                .toArray();
        String header = rows == 0 ? String.join(",", columns) + "\n" : "";
        byte[] line = (header + Numbers.row(row) + "\n").getBytes(StandardCharsets.UTF_8);
        try {
            file.write(line);
        } catch (IOException e) {
            // A full disk may have taken part of the row.
            IOException failure = AtomicFile.failure(path, e);
            try {
                file.setLength(bytes);
            } catch (IOException cleanUp) {
                failure.addSuppressed(cleanUp);
            }
            throw failure;
        }
        checksum.update(line);
        bytes += line.length;
        rows++;
    }

    /** Forces the rows to disk, so that a checkpoint can vouch for them. */
    public Mark mark() throws IOException {
        try {
            file.getFD().sync();
        } catch (IOException e) {
            throw AtomicFile.failure(path, e);
        }
        return new Mark(rows, bytes, (int) checksum.getValue());
    }

    /** Reads back every row, also those from before a resume. */
    public void forEachRow(Consumer<double[]> action) throws IOException {
        try (var lines = Files.lines(path)) {
            lines.skip(1)
                    .forEach(line -> action.accept(Arrays.stream(line.split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray()));
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
