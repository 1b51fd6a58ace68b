package dev.sonine.store;

import dev.sonine.estimate.CompanionState;
import dev.sonine.io.text.AtomicFile;
import dev.sonine.io.text.InputException;
import dev.sonine.io.text.TextFile;
import dev.sonine.relaxation.Evolution;
import dev.sonine.relaxation.Evolution.Snapshot;
import dev.sonine.report.Picture;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * All that a run needs to go on. docs/internals/checkpoint-format.md gives the format; any change to it needs a new
 * version, and every earlier version must still be read.
 *
 * @param settings the {@link CaseIdentity} of its case
 * @param outputEvery 0 if the outputs are not evenly spaced
 * @param companion nothing if the run has no error estimate
 * @param lastRowTime the time of the last row that the mark covers
 * @param pictures by species
 */
public record Checkpoint(
        Map<String, String> settings,
        double outputEvery,
        Snapshot state,
        Optional<CompanionState> companion,
        MomentsFile.Mark moments,
        double lastRowTime,
        List<List<Picture>> pictures,
        Counts counts) {
    /** The effort of a run since its start. */
    public record Counts(long evaluations, int frameChanges) {
        public static final Counts NONE = new Counts(0, 0);

        /** With those of an evolution that went on from here. */
        public Counts plus(Evolution resumed) {
            return new Counts(evaluations + resumed.evaluations(), frameChanges + resumed.frameChanges());
        }
    }

    private static final byte[] MAGIC = "SONINECK".getBytes(StandardCharsets.US_ASCII);
    private static final int MAX_BYTES = 128 << 20;

    public int order() {
        return state.species().getFirst().basis().order();
    }

    public void write(Path path) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.write(MAGIC);
        out.writeInt(CheckpointBody.VERSION);
        CheckpointBody.write(out, this);
        out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        AtomicFile.write(path, bytes::writeTo);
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
        if (version < 1 || version > CheckpointBody.VERSION) {
            throw new InputException("the checkpoint " + path + " has format version " + version
                    + ", but this Sonine reads up to version " + CheckpointBody.VERSION);
        }
        try {
            return CheckpointBody.read(
                    new DataInputStream(new ByteArrayInputStream(bytes, bodyStart, bodyEnd - bodyStart)),
                    version,
                    version < 4 ? recorded(path.resolveSibling(OutputFolder.RECORD)) : Counts.NONE);
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(path, "its content is not valid");
        }
    }

    /** Before version 4 only run.json had the counts. A run that was killed has none. */
    private static Counts recorded(Path record) {
        try {
            Matcher counts = Pattern.compile(
                            "(?:\"frame_changes\" : (\\d{1,9}).*?)?\"evaluations\" : (\\d{1,18})", Pattern.DOTALL)
                    .matcher(Files.readString(record));
            return counts.find()
                    ? new Counts(
                            Long.parseLong(counts.group(2)),
                            counts.group(1) == null ? 0 : Integer.parseInt(counts.group(1)))
                    : Counts.NONE;
        } catch (IOException absent) {
            return Counts.NONE;
        }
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
