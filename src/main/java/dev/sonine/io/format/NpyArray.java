package dev.sonine.io.format;

import dev.sonine.io.text.InputException;
import dev.sonine.io.text.TextFile;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Streams the floating-point numbers of a .npy file in the order in which they are stored. */
final class NpyArray implements AutoCloseable {
    private static final int MAX_HEADER = 10_000;
    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>])f([48])['\"]");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE =
            Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(((?:\\s*\\d{1,15}+L?\\s*,?){0,32})\\s*\\)");

    final List<Long> shape;

    /** Whether the first index is the fastest. */
    final boolean fortranOrder;

    private final Path path;
    private final InputStream stream;
    private final ByteBuffer cell;
    private long position;

    private NpyArray(Path path, InputStream stream) throws IOException {
        this.path = path;
        this.stream = stream;
        String header = readHeader();
        Matcher type = find(TYPE, header, "the array must hold float64 or float32");
        cell = ByteBuffer.allocate(Integer.parseInt(type.group(2)))
                .order(type.group(1).equals("<") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        fortranOrder =
                find(ORDER, header, "the header has no fortran_order").group(1).equals("True");
        shape = Pattern.compile("\\d+")
                .matcher(find(SHAPE, header, "the header has no shape").group(1))
                .results()
                .map(size -> Long.valueOf(size.group()))
                .toList();
    }

    static NpyArray open(Path path) {
        try {
            InputStream stream = new BufferedInputStream(TextFile.open(path));
            try {
                return new NpyArray(path, stream);
            } catch (IOException | InputException e) {
                stream.close();
                throw e;
            }
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    private String readHeader() throws IOException {
        int magic = Npy.MAGIC.length;
        byte[] start = stream.readNBytes(magic + 2);
        if (start.length < magic + 2 || !Arrays.equals(start, 0, magic, Npy.MAGIC, 0, magic)) {
            // Names the format, if it is a known one.
            new TextFile(path).close();
            throw error("this is not a .npy file");
        }
        byte[] size = Arrays.copyOf(stream.readNBytes(start[magic] == 1 ? 2 : 4), 4);
        int length = ByteBuffer.wrap(size).order(ByteOrder.LITTLE_ENDIAN).getInt();
        if (length < 0 || length > MAX_HEADER) {
            throw error("the .npy header is damaged");
        }
        return new String(stream.readNBytes(length), StandardCharsets.ISO_8859_1);
    }

    private Matcher find(Pattern pattern, String header, String complaint) {
        Matcher matcher = pattern.matcher(header);
        if (!matcher.find()) {
            throw error(complaint + "; its header is " + InputException.quote(header.strip()));
        }
        return matcher;
    }

    double next() {
        try {
            if (stream.readNBytes(cell.array(), 0, cell.capacity()) < cell.capacity()) {
                throw cutShort();
            }
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
        double value = cell.capacity() == Double.BYTES ? cell.getDouble(0) : cell.getFloat(0);
        if (!Double.isFinite(value)) {
            throw error("element " + position + " is " + value);
        }
        position++;
        return value;
    }

    void skip(long elements) {
        try {
            stream.skipNBytes(elements * cell.capacity());
            position += elements;
        } catch (EOFException e) {
            throw cutShort();
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    /** To be called after the last element: gzip checks its sum only at the end of the stream. */
    void finish() {
        try {
            stream.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    InputException wrongShape(String wanted) {
        return error(wanted + ", but its shape is ("
                + shape.stream().map(String::valueOf).collect(Collectors.joining(", ")) + ")");
    }

    private InputException cutShort() {
        return error("the file ends before its array does");
    }

    InputException error(String message) {
        return new InputException(path + ": " + message);
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }
}
