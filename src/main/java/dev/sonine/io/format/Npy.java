package dev.sonine.io.format;

import dev.sonine.io.text.InputException;
import dev.sonine.io.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Three-dimensional arrays of floating-point numbers in NumPy's .npy format. */
public final class Npy {
    static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final int ALIGNMENT = 64;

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
        try (NpyArray array = NpyArray.open(path)) {
            List<Long> shape = array.shape;
            if (shape.size() != 3) {
                throw array.wrongShape("the array of a grid must have three dimensions");
            }
            int points = Grid.checkSize(path, shape.get(0), shape.get(1), shape.get(2));
            double[][] axes = new double[3][];
            Arrays.setAll(
                    axes,
                    axis -> Grid.evenAxis(
                            lower[axis], upper[axis], shape.get(axis).intValue()));
            Grid grid = new Grid(path, axes);
            for (int i = 0; i < points; i++) {
                grid.values[array.fortranOrder ? fromFirstFastest(i, axes) : i] = array.next();
            }
            array.finish();
            return grid;
        }
    }

    /** The position, with the last index fastest, of the element that comes at a position with the first fastest. */
    static int fromFirstFastest(int position, double[][] axes) {
        int nx = axes[0].length;
        int ny = axes[1].length;
        return (position % nx * ny + position / nx % ny) * axes[2].length + position / (nx * ny);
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
