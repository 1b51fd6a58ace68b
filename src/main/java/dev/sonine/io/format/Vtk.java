package dev.sonine.io.format;

import dev.sonine.io.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** VTK's XML image data, and the collection file that makes a time series of them in ParaView. */
public final class Vtk {

    private Vtk() {}

    /** The axes must be evenly spaced, and the values have the last index fastest. */
    public static void writeImage(OutputStream stream, double[][] axes, double[] values) throws IOException {
        String extent =
                Arrays.stream(axes).map(axis -> "0 " + (axis.length - 1)).collect(Collectors.joining(" "));
        String origin = join(axes, axis -> axis[0]);
        String spacing = join(axes, axis -> (axis[axis.length - 1] - axis[0]) / (axis.length - 1));
        write(stream, String.format(Locale.ROOT, """
            <?xml version="1.0"?>
            <VTKFile type="ImageData" version="1.0" byte_order="LittleEndian" header_type="UInt64">
              <ImageData WholeExtent="%1$s" Origin="%2$s" Spacing="%3$s">
                <Piece Extent="%1$s">
                  <PointData Scalars="f">
                    <DataArray type="Float64" Name="f" format="appended" offset="0"/>
                  </PointData>
                </Piece>
              </ImageData>
              <AppendedData encoding="raw">
            _""", extent, origin, spacing));
        ByteBuffer cell = ByteBuffer.allocate(Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        stream.write(cell.putLong(0, (long) values.length * Double.BYTES).array());
        for (int i = 0; i < values.length; i++) {
            stream.write(
                    cell.putDouble(0, values[Npy.fromFirstFastest(i, axes)]).array());
        }
        write(stream, "\n  </AppendedData>\n</VTKFile>\n");
    }

    public static void writeSeries(OutputStream stream, double[] times, IntFunction<String> fileName)
            throws IOException {
        write(stream, "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n  <Collection>\n");
        for (int i = 0; i < times.length; i++) {
            write(
                    stream,
                    "    <DataSet timestep=\"" + Numbers.format(times[i]) + "\" file=\"" + fileName.apply(i)
                            + "\"/>\n");
        }
        write(stream, "  </Collection>\n</VTKFile>\n");
    }

    private static String join(double[][] axes, ToDoubleFunction<double[]> value) {
        return Arrays.stream(axes)
                .map(axis -> Numbers.format(value.applyAsDouble(axis)))
                .collect(Collectors.joining(" "));
    }

    private static void write(OutputStream stream, String text) throws IOException {
        stream.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
