package dev.sonine;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;

/** Binary files, written without any of the code under test. */
public final class Bytes {
    private Bytes() {}

    public static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    /** A .npy file of version 1, with the values in the order of their storage. */
    public static byte[] npy(String type, boolean fortranOrder, String shape, double... values) {
        String header = "{'descr': '" + type + "', 'fortran_order': " + (fortranOrder ? "True" : "False")
                + ", 'shape': (" + shape + "), }\n";
        ByteBuffer file = ByteBuffer.allocate(10 + header.length() + 8 * values.length)
                .put(("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(StandardCharsets.ISO_8859_1))
                .order(type.startsWith("<") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        for (double value : values) {
            if (type.endsWith("8")) {
                file.putDouble(value);
            } else {
                file.putFloat((float) value);
            }
        }
        return Arrays.copyOf(file.array(), file.position());
    }
}
