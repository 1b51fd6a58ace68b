package dev.sonine.store;

import dev.sonine.distribution.Basis;
import dev.sonine.distribution.Distribution;
import dev.sonine.distribution.Frame;
import dev.sonine.distribution.Maxwellian;
import dev.sonine.distribution.Space;
import dev.sonine.estimate.CompanionState;
import dev.sonine.relaxation.Evolution.Snapshot;
import dev.sonine.report.Cut;
import dev.sonine.report.Picture;
import dev.sonine.report.Plane;
import dev.sonine.store.Checkpoint.Counts;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The bytes between a checkpoint's version and its checksum, as docs/internals/checkpoint-format.md lists them. */
final class CheckpointBody {
    static final int VERSION = 4;

    private static final int PLANE_BYTES = Plane.SIDE * Plane.SIDE * Short.BYTES;

    private CheckpointBody() {}

    static void write(DataOutputStream out, Checkpoint checkpoint) throws IOException {
        out.writeInt(checkpoint.settings().size());
        for (Map.Entry<String, String> setting : checkpoint.settings().entrySet()) {
            out.writeUTF(setting.getKey());
            out.writeUTF(setting.getValue());
        }
        out.writeDouble(checkpoint.outputEvery());
        out.writeDouble(checkpoint.lastRowTime());
        writeState(out, checkpoint.state());
        Optional<CompanionState> companion = checkpoint.companion();
        out.writeBoolean(companion.isPresent());
        if (companion.isPresent()) {
            writeState(out, companion.get().state());
            out.writeUTF(companion.get().failure());
        }
        out.writeLong(checkpoint.moments().rows());
        out.writeLong(checkpoint.moments().bytes());
        out.writeInt(checkpoint.moments().checksum());
        for (List<Picture> pictures : checkpoint.pictures()) {
            out.writeInt(pictures.size());
            for (Picture picture : pictures) {
                writePicture(out, picture);
            }
        }
        out.writeLong(checkpoint.counts().evaluations());
        out.writeInt(checkpoint.counts().frameChanges());
    }

    private static void writePicture(DataOutputStream out, Picture picture) throws IOException {
        out.writeLong(picture.row());
        out.writeDouble(picture.position());
        writeArray(out, picture.spectrum());
        writeFrame(out, picture.window());
        out.writeInt(picture.planes().size());
        for (Plane plane : picture.planes()) {
            ByteBuffer levels = ByteBuffer.allocate(PLANE_BYTES);
            levels.asShortBuffer().put(plane.levels());
            out.writeDouble(plane.peak());
            out.write(levels.array());
        }
        writeArray(out, picture.cut().from());
        writeArray(out, picture.cut().to());
        writeArray(out, picture.cut().values());
    }

    private static void writeState(DataOutputStream out, Snapshot state) throws IOException {
        out.writeDouble(state.time());
        out.writeDouble(state.nextStep());
        out.writeInt(state.species().size());
        for (Distribution f : state.species()) {
            out.writeInt(f.basis().order());
            out.writeBoolean(f.basis().space() == Space.TENSOR);
            out.writeInt(f.basis().rotation());
            out.writeInt(f.basis().internalOrder());
            writeFrame(out, f.frame());
            writeArray(out, f.coefficients());
            Optional<Maxwellian> equilibrium = f.equilibrium();
            out.writeBoolean(equilibrium.isPresent());
            if (equilibrium.isPresent()) {
                out.writeDouble(equilibrium.get().density());
                writeFrame(out, equilibrium.get().frame());
            }
        }
        out.writeBoolean(state.ownFrames());
        writeArray(out, state.memory().stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static void writeFrame(DataOutputStream out, Frame frame) throws IOException {
        for (int axis = 0; axis < 3; axis++) {
            out.writeDouble(frame.velocity(axis));
        }
        out.writeDouble(frame.temperature());
    }

    private static void writeArray(DataOutputStream out, double[] values) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(values.length * Double.BYTES);
        buffer.asDoubleBuffer().put(values);
        out.writeInt(values.length);
        out.write(buffer.array());
    }

    /** @param unstored the counts of a version that has none */
    static Checkpoint read(DataInputStream in, int version, Counts unstored) throws IOException {
        Map<String, String> settings = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            settings.put(in.readUTF(), in.readUTF());
        }
        Checkpoint checkpoint =
                version == 1 ? readVersionOne(in, settings, unstored) : readLater(in, settings, version, unstored);
        MomentsFile.Mark mark = checkpoint.moments();
        if (in.available() > 0 || !(checkpoint.outputEvery() >= 0) || mark.rows() < 0 || mark.bytes() < 0) {
            throw new IOException("values out of range");
        }
        return checkpoint;
    }

    /** One gas, with no equilibrium correction and no companion. */
    private static Checkpoint readVersionOne(DataInputStream in, Map<String, String> settings, Counts counts)
            throws IOException {
        Basis basis = readBasis(in);
        Frame frame = readFrame(in);
        double time = in.readDouble();
        double nextStep = in.readDouble();
        double outputEvery = in.readDouble();
        double lastRowTime = in.readDouble();
        Snapshot state =
                new Snapshot(time, List.of(Distribution.of(basis, frame, readArray(in))), nextStep, false, List.of());
        MomentsFile.Mark mark = readMark(in);
        List<Picture> pictures = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            pictures.add(Picture.ofSlice(
                    in.readLong(),
                    in.readDouble(),
                    readArray(in),
                    readArray(in),
                    state.species().getFirst()));
        }
        return new Checkpoint(
                settings, outputEvery, state, Optional.empty(), mark, lastRowTime, List.of(pictures), counts);
    }

    private static Checkpoint readLater(DataInputStream in, Map<String, String> settings, int version, Counts unstored)
            throws IOException {
        double outputEvery = in.readDouble();
        double lastRowTime = in.readDouble();
        Snapshot state = readState(in, version);
        Optional<CompanionState> companion = in.readBoolean()
                ? Optional.of(new CompanionState(readState(in, version), in.readUTF()))
                : Optional.empty();
        MomentsFile.Mark mark = readMark(in);
        List<List<Picture>> pictures = new ArrayList<>();
        while (pictures.size() < state.species().size()) {
            pictures.add(readPictures(in));
        }
        Counts counts = version < 4 ? unstored : new Counts(in.readLong(), in.readInt());
        return new Checkpoint(settings, outputEvery, state, companion, mark, lastRowTime, pictures, counts);
    }

    private static Snapshot readState(DataInputStream in, int version) throws IOException {
        double time = in.readDouble();
        double nextStep = in.readDouble();
        List<Distribution> species = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            Basis basis = version == 2 ? readBasis(in) : readBasis(in).withLayers(in.readInt(), in.readInt());
            Distribution f = Distribution.of(basis, readFrame(in), readArray(in));
            species.add(in.readBoolean() ? f.around(new Maxwellian(in.readDouble(), readFrame(in))) : f);
        }
        return version == 2
                ? new Snapshot(time, species, nextStep, false, List.of())
                : new Snapshot(
                        time,
                        species,
                        nextStep,
                        in.readBoolean(),
                        Arrays.stream(readArray(in)).boxed().toList());
    }

    private static Basis readBasis(DataInputStream in) throws IOException {
        return Basis.of(in.readInt(), in.readBoolean() ? Space.TENSOR : Space.TOTAL);
    }

    private static Frame readFrame(DataInputStream in) throws IOException {
        return new Frame(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
    }

    private static MomentsFile.Mark readMark(DataInputStream in) throws IOException {
        return new MomentsFile.Mark(in.readLong(), in.readLong(), in.readInt());
    }

    private static List<Picture> readPictures(DataInputStream in) throws IOException {
        List<Picture> pictures = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            pictures.add(new Picture(
                    in.readLong(),
                    in.readDouble(),
                    readArray(in),
                    readFrame(in),
                    readPlanes(in),
                    new Cut(readArray(in), readArray(in), readArray(in))));
        }
        return pictures;
    }

    private static List<Plane> readPlanes(DataInputStream in) throws IOException {
        List<Plane> planes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            double peak = in.readDouble();
            byte[] bytes = new byte[PLANE_BYTES];
            in.readFully(bytes);
            short[] levels = new short[Plane.SIDE * Plane.SIDE];
            ByteBuffer.wrap(bytes).asShortBuffer().get(levels);
            planes.add(new Plane(peak, levels));
        }
        return planes;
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
}
