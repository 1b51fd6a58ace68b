package dev.sonine.io.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines in constant memory, from UTF-8, UTF-16 or UTF-32 with any line ending, and through gzip. Every text
 * reader starts here. Bytes of another encoding become U+FFFD: see {@link InputException#isGarbled}.
 */
public final class TextFile implements AutoCloseable {
    private static final int MAX_LINE = 1 << 20;
    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final char DOS_END_OF_FILE = 0x1a;

    private final Path path;
    private final boolean allowsCut;
    private final InputStream source;
    private final String head;
    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int limit;
    private boolean afterReturn;
    private boolean insideLine;
    private long lineNumber;
    private @Nullable String returned;

    public TextFile(Path path) {
        this(path, false);
    }

    private TextFile(Path path, boolean allowsCut) {
        this.path = path;
        this.allowsCut = allowsCut;
        try {
            byte[] start;
            try (InputStream probe = open(path)) {
                start = probe.readNBytes(ForeignFormat.HEAD);
            }
            Charset charset = charsetOf(start);
            head = new String(start, charset).replace("\r\n", "\n");
            ForeignFormat.refuseBinary(path, start, head);
            source = open(path);
            reader = new InputStreamReader(source, charset);
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    /** A gzip stream that is cut short ends there without an error, so the caller must ask {@link #isCut}. */
    public static TextFile upToAnyCut(Path path) {
        return new TextFile(path, true);
    }

    /**
     * The bytes of a file, unpacked if it is gzip. It is read more than once, which a pipe or a device does not allow.
     */
    public static InputStream open(Path path) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException("it is not a regular file");
        }
        SeekableByteChannel file = Files.newByteChannel(path);
        try {
            boolean packed = Gunzip.recognises(Channels.newInputStream(file).readNBytes(2));
            file.position(0);
            return packed ? new Gunzip(file) : new BufferedInputStream(Channels.newInputStream(file));
        } catch (IOException e) {
            file.close();
            throw e instanceof EOFException ? new IOException(Gunzip.CUT, e) : e;
        }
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

    /** How the text starts. */
    String head() {
        return head;
    }

    /** Whether the line that was read last is the file's last, and has no line ending. */
    public boolean endsInsideLine() {
        return insideLine;
    }

    /** Whether reading has come to a cut in a gzip stream. */
    public boolean isCut() {
        return source instanceof Gunzip gzip && gzip.isCut();
    }

    /** A warning about the line that was read last. */
    public String remark(String message) {
        return path + ":" + lineNumber + ": " + message;
    }

    public String remarkOnOpenLine(String lastCell) {
        return remark("the last line has no line ending, so the file may be cut short inside "
                + InputException.quote(lastCell) + "; if it is whole, end the line");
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
        if (isCut() && !allowsCut) {
            throw InputException.at(path, lineNumber + 1, Gunzip.CUT);
        }
        if (line.isEmpty()) {
            return null;
        }
        insideLine = line.charAt(line.length() - 1) != DOS_END_OF_FILE;
        return finishLine();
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
