package dev.sonine.io.format;

import dev.sonine.io.text.InputException;
import dev.sonine.io.text.TextFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Three-dimensional arrays of floating-point numbers in NumPy's .npy format. */
public final class Npy {
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final int MAX_HEADER = 10_000;
    private static final int ALIGNMENT = 64;
    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>])f([48])['\"]");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile(
            "['\"]shape['\"]\\s*:\\s*\\(\\s*(\\d{1,15})L?\\s*,\\s*(\\d{1,15})L?\\s*,\\s*(\\d{1,15})L?\\s*,?\\s*\\)");

    private Npy() {}

    public static boolean recognises(Path path) {
        try (InputStream stream = TextFile.open(path)) {
            return Arrays.equals(stream.readNBytes(MAGIC.length), MAGIC)
                    || path.toString().endsWith(".npy");
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    /** Reads {@code f[ix, iy, iz]}, whose first and last points along each axis are at the given velocities. */
    public static Grid read(Path path, double[] lower, double[] upper) {
        try (InputStream stream = new BufferedInputStream(TextFile.open(path))) {
            String header = readHeader(path, stream);
            Matcher type = find(path, TYPE, header, "the array must hold float64 or float32");
            boolean fortran = find(path, ORDER, header, "the header has no fortran_order")
                    .group(1)
                    .equals("True");
            Matcher shape = find(path, SHAPE, header, "the array must have three dimensions");
            long[] sizes = new long[3];
            Arrays.setAll(sizes, axis -> Long.parseLong(shape.group(axis + 1)));
            int points = Grid.checkSize(path, sizes[0], sizes[1], sizes[2]);
            int width = Integer.parseInt(type.group(2));
            if (Files.size(path) < (long) points * width) {
                throw cutShort(path);
            }
            double[][] axes = new double[3][];
            Arrays.setAll(axes, axis -> Grid.evenAxis(lower[axis], upper[axis], (int) sizes[axis]));
            Grid grid = new Grid(path, axes);
            ByteBuffer cell = ByteBuffer.allocate(width)
                    .order(type.group(1).equals("<") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            for (int i = 0; i < points; i++) {
                if (stream.readNBytes(cell.array(), 0, width) < width) {
                    throw cutShort(path);
                }
                double value = width == Double.BYTES ? cell.getDouble(0) : cell.getFloat(0);
                if (!Double.isFinite(value)) {
                    throw new InputException(path + ": element " + i + " is " + value);
                }
                grid.values[fortran ? fromFirstFastest(i, axes) : i] = value;
            }
            return grid;
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    /** The position, with the last index fastest, of the element that comes at a position with the first fastest. */
    static int fromFirstFastest(int position, double[][] axes) {
        int nx = axes[0].length;
        int ny = axes[1].length;
        return (position % nx * ny + position / nx % ny) * axes[2].length + position / (nx * ny);
    }

    private static String readHeader(Path path, InputStream stream) throws IOException {
        byte[] start = stream.readNBytes(MAGIC.length + 2);
        if (start.length < MAGIC.length + 2 || !Arrays.equals(start, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw new InputException(path + ": this is not a .npy file");
        }
        byte[] size = Arrays.copyOf(stream.readNBytes(start[MAGIC.length] == 1 ? 2 : 4), 4);
        int length = ByteBuffer.wrap(size).order(ByteOrder.LITTLE_ENDIAN).getInt();
        if (length < 0 || length > MAX_HEADER) {
            throw new InputException(path + ": the .npy header is damaged");
        }
        return new String(stream.readNBytes(length), StandardCharsets.ISO_8859_1);
    }

    private static Matcher find(Path path, Pattern pattern, String header, String complaint) {
        Matcher matcher = pattern.matcher(header);
        if (!matcher.find()) {
            throw new InputException(
                    path + ": " + complaint + "; its header is " + InputException.quote(header.strip()));
        }
        return matcher;
    }

    private static InputException cutShort(Path path) {
        return new InputException(path + ": the file ends before its array does");
    }

    public static void write(OutputStream stream, double[][] axes, double[] values) throws IOException {
        String dictionary = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + axes[0].length + ", "
                + axes[1].length + ", " + axes[2].length + "), }";
        int preamble = MAGIC.length + 4;
        String header = dictionary + " ".repeat(Math.floorMod(-(preamble + dictionary.length() + 1), ALIGNMENT)) + "\n";
        stream.write(MAGIC);
        stream.write(new byte[] {1, 0, (byte) header.length(), 0});
        stream.write(header.getBytes(StandardCharsets.US_ASCII));
        ByteBuffer cell = ByteBuffer.allocate(Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : values) {
            stream.write(cell.putDouble(0, value).array());
        }
    }
}
