package dev.sonine.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Unlike {@code System.out} it reports a full disk. A pipe whose reader has had enough is no error. */
final class StandardOutput extends OutputStream {
    private static final int FILE_TYPE = 0xf000;
    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xc000;

    private final OutputStream stream = new FileOutputStream(FileDescriptor.out);
    private boolean readerIsGone;

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            if (!readerIsGone) {
                stream.write(bytes, offset, length);
            }
        } catch (IOException e) {
            readerIsGone = isPipe(e);
            if (!readerIsGone) {
                throw e;
            }
        }
    }

    /** The message is in the user's language, so it decides only where the file's type cannot be had. */
    private static boolean isPipe(IOException failure) {
        try {
            int type = (int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE;
            return type == PIPE || type == SOCKET;
        } catch (IOException | UnsupportedOperationException e) {
            return String.valueOf(failure.getMessage()).contains("pipe");
        }
    }
}
