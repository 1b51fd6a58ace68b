package dev.sonine.io.text;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Replaces a file in one step: a reader, a crash or a full disk finds the old one or the new one, whole. */
public final class AtomicFile {
    public static final String PARTIAL = ".partial";

    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path path, Content<OutputStream> content) throws IOException {
        Path partial = path.resolveSibling(path.getFileName() + PARTIAL);
        try {
            try (FileOutputStream file = new FileOutputStream(partial.toFile())) {
                OutputStream buffered = new BufferedOutputStream(file, 1 << 16);
                content.writeTo(buffered);
                buffered.flush();
                file.getFD().sync();
            }
            Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            IOException failure = failure(path, e);
            try {
                Files.deleteIfExists(partial);
            } catch (IOException cleanUp) {
                failure.addSuppressed(cleanUp);
            }
            throw failure;
        }
    }

    public static void writeText(Path path, Content<Writer> content) throws IOException {
        write(path, stream -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            content.writeTo(writer);
            writer.flush();
        });
    }

    public static IOException failure(Path path, IOException cause) {
        return new IOException("cannot write " + path + ": " + InputException.reason(cause), cause);
    }
}
