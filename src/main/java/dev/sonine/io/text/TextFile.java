package dev.sonine.io.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads lines in constant memory, from UTF-8, UTF-16 or UTF-32 with any line ending. Every text reader starts here. */
public final class TextFile implements AutoCloseable {
    private static final int MAX_LINE = 1 << 20;
    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final char DOS_END_OF_FILE = 0x1a;

    private final Path path;
    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int limit;
    private boolean afterReturn;
    private long lineNumber;
    private @Nullable String returned;

    public TextFile(Path path) {
        this.path = path;
        try {
            InputStream stream = new BufferedInputStream(open(path));
            stream.mark(4);
            Charset charset = charsetOf(stream.readNBytes(4));
            stream.reset();
            reader = new InputStreamReader(stream, charset);
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    /** Data files are read more than once, which a pipe or a device does not allow. */
    public static InputStream open(Path path) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException("it is not a regular file");
        }
        return Files.newInputStream(path);
    }

    /** By the byte-order mark, or by where the zero bytes of a first ASCII character fall. */
    private static Charset charsetOf(byte[] head) {
        if (head.length < 4) {
            return StandardCharsets.UTF_8;
        }
        if (head[0] == 0 && head[1] == 0) {
            return StandardCharsets.UTF_32BE;
        }
        if (head[2] == 0 && head[3] == 0) {
            return StandardCharsets.UTF_32LE;
        }
        if (head[0] == 0 || (head[0] == (byte) 0xfe && head[1] == (byte) 0xff)) {
            return StandardCharsets.UTF_16BE;
        }
        boolean littleEndian = head[1] == 0 || (head[0] == (byte) 0xff && head[1] == (byte) 0xfe);
        return littleEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    Path path() {
        return path;
    }

    /** The number of the line that was read last. */
    public long lineNumber() {
        return lineNumber;
    }

    public InputException error(String message) {
        return InputException.at(path, Math.max(1, lineNumber), message);
    }

    /** Makes the line that was read last the next one again. */
    void putBack(String last) {
        returned = last;
        lineNumber--;
    }

    /** The next line, or null at the end. */
    @Nullable
    public String next() {
        if (returned != null) {
            String again = returned;
            returned = null;
            lineNumber++;
            return again;
        }
        line.setLength(0);
        while (position < limit || fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            line.append(buffer, start, position - start);
            if (line.length() > MAX_LINE) {
                throw InputException.at(path, lineNumber + 1, "the line is longer than " + MAX_LINE + " characters");
            }
            if (position < limit) {
                afterReturn = buffer[position++] == '\r';
                return finishLine();
            }
        }
        return line.isEmpty() ? null : finishLine();
    }

    private String finishLine() {
        lineNumber++;
        int start = !line.isEmpty() && line.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
        int end = line.length() > start && line.charAt(line.length() - 1) == DOS_END_OF_FILE ? 1 : 0;
        return line.substring(start, line.length() - end);
    }

    private boolean fill() {
        try {
            position = 0;
            limit = Math.max(0, reader.read(buffer));
            return limit > 0;
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }
}
