package dev.sonine.store;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Space;
import dev.sonine.io.text.AtomicFile;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.TextFile;
import dev.sonine.relaxation.Relaxation.Snapshot;
import dev.sonine.report.Picture;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * All that a run needs to go on. docs/checkpoints.md gives the format; any change to it needs a new version, and every
 * earlier version must still be read.
 *
 * @param settings the {@link CaseIdentity} of its case
 * @param lastRowTime the time of the last row that the mark covers
 */
public record Checkpoint(
        Map<String, String> settings,
        double outputEvery,
        Snapshot snapshot,
        MomentsFile.Mark moments,
        double lastRowTime,
        List<Picture> pictures) {
    private static final byte[] MAGIC = "SONINECK".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;
    private static final int MAX_BYTES = 16 << 20;

    public void write(Path path) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.write(MAGIC);
        out.writeInt(VERSION);
        writeBody(out);
        out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        AtomicFile.write(path, bytes::writeTo);
    }

    private void writeBody(DataOutputStream out) throws IOException {
        out.writeInt(settings.size());
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            out.writeUTF(setting.getKey());
            out.writeUTF(setting.getValue());
        }
        Distribution state = snapshot.state();
        Frame frame = state.frame();
        out.writeInt(state.basis().order());
        out.writeBoolean(state.basis().space() == Space.TENSOR);
        for (double value : new double[] {
            frame.vx(),
            frame.vy(),
            frame.vz(),
            frame.temperature(),
            snapshot.time(),
            snapshot.nextStep(),
            outputEvery,
            lastRowTime
        }) {
            out.writeDouble(value);
        }
        writeArray(out, state.coefficients());
        out.writeLong(moments.rows());
        out.writeLong(moments.bytes());
        out.writeInt(moments.checksum());
        out.writeInt(pictures.size());
        for (Picture picture : pictures) {
            out.writeLong(picture.row());
            out.writeDouble(picture.time());
            writeArray(out, picture.spectrum());
            writeArray(out, picture.slice());
        }
    }

    private static void writeArray(DataOutputStream out, double[] values) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(values.length * Double.BYTES);
        buffer.asDoubleBuffer().put(values);
        out.writeInt(values.length);
        out.write(buffer.array());
    }

    public static Checkpoint read(Path path) {
        byte[] bytes;
        try (InputStream stream = TextFile.open(path)) {
            bytes = stream.readNBytes(MAX_BYTES);
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
        int bodyStart = MAGIC.length + Integer.BYTES;
        int bodyEnd = bytes.length - Integer.BYTES;
        if (bodyEnd < bodyStart || !Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw damaged(path, "it does not begin as a checkpoint does");
        }
        if (ByteBuffer.wrap(bytes).getInt(bodyEnd) != checksum(bytes, bodyEnd)) {
            throw damaged(path, "its checksum does not match");
        }
        int version = ByteBuffer.wrap(bytes).getInt(MAGIC.length);
        if (version != VERSION) {
            throw new InputException("the checkpoint " + path + " has format version " + version
                    + ", but this Sonine reads up to version " + VERSION);
        }
        try {
            return readBody(new DataInputStream(new ByteArrayInputStream(bytes, bodyStart, bodyEnd - bodyStart)));
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(path, "its content is not valid");
        }
    }

    private static Checkpoint readBody(DataInputStream in) throws IOException {
        Map<String, String> settings = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            settings.put(in.readUTF(), in.readUTF());
        }
        Basis basis = Basis.of(in.readInt(), in.readBoolean() ? Space.TENSOR : Space.TOTAL);
        Frame frame = new Frame(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
        double time = in.readDouble();
        double nextStep = in.readDouble();
        double outputEvery = in.readDouble();
        double lastRowTime = in.readDouble();
        Snapshot snapshot = new Snapshot(time, Distribution.of(basis, frame, readArray(in)), nextStep);
        MomentsFile.Mark mark = new MomentsFile.Mark(in.readLong(), in.readLong(), in.readInt());
        List<Picture> pictures = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            pictures.add(new Picture(in.readLong(), in.readDouble(), readArray(in), readArray(in)));
        }
        if (in.available() > 0 || !(outputEvery > 0) || mark.rows() < 0 || mark.bytes() < 0) {
            throw new IOException("values out of range");
        }
        return new Checkpoint(settings, outputEvery, snapshot, mark, lastRowTime, pictures);
    }

    private static double[] readArray(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > in.available() / Double.BYTES) {
            throw new IOException("an array passes the end");
        }
        double[] values = new double[length];
        ByteBuffer.wrap(in.readNBytes(length * Double.BYTES)).asDoubleBuffer().get(values);
        return values;
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    private static InputException damaged(Path path, String reason) {
        return new InputException(
                "the checkpoint " + path + " is damaged: " + reason + "; restore it, or start again with --force");
    }
}
