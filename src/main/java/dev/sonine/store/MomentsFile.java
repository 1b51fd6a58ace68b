package dev.sonine.store;

import dev.sonine.io.text.AtomicFile;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.Numbers;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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
    private final String header;
    private long rows;
    private long bytes;

    /** Opens the file at a mark, and drops the later rows, which the run will write again. */
    public MomentsFile(Path path, List<String> columns, Mark mark) throws IOException {
        this.path = path;
        header = String.join(",", columns) + "\n";
        if (mark.rows > 0
                && !(Files.isRegularFile(path) && readChecksum(mark.bytes) == Integer.toUnsignedLong(mark.checksum))) {
            throw new InputException(
                    path
                            + " is missing or was changed after the checkpoint, so the run cannot go on; restore it, or start again with --force");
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

    public long rows() {
        return rows;
    }

    public void append(double[] row) throws IOException {
        byte[] line = ((rows == 0 ? header : "") + Numbers.row(row) + "\n").getBytes(StandardCharsets.US_ASCII);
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

    /** Reads back every row, those of earlier sittings included. */
    public void forEachRow(Consumer<double[]> action) throws IOException {
        try (var lines = Files.lines(path, StandardCharsets.US_ASCII)) {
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
