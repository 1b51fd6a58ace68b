package dev.sonine.io.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks gzip. A stream that is cut short gives all that it holds and then ends, which its reader must ask about. */
final class Gunzip extends GZIPInputStream {
    static final String CUT = "the gzip stream is cut short";

    private static final int TRAILER = 8;
    private static final int HEADER = 10;

    private final SeekableByteChannel file;
    private long filledTo;
    private boolean cut;
    private boolean ended;

    Gunzip(SeekableByteChannel file) throws IOException {
        super(Channels.newInputStream(file), 1 << 16);
        this.file = file;
    }

    static boolean recognises(byte[] head) {
        return head.length >= 2 && head[0] == (byte) GZIP_MAGIC && head[1] == (byte) (GZIP_MAGIC >> 8);
    }

    boolean isCut() {
        return cut;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        try {
            int count = cut ? -1 : super.read(bytes, offset, length);
            if (count < 0 && !cut && !ended) {
                ended = true;
                checkRest();
            }
            return count;
        } catch (EOFException e) {
            cut = true;
            return -1;
        } catch (ZipException e) {
            throw new IOException("the gzip stream is damaged (" + e.getMessage() + ")", e);
        }
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        filledTo = file.position();
    }

    /** The JDK ends without a word at a further member whose header it cannot read. Only padding may follow. */
    private void checkRest() throws IOException {
        long end = filledTo - inf.getRemaining() + TRAILER;
        InputStream rest = new BufferedInputStream(Channels.newInputStream(file.position(end)));
        int next = rest.read();
        if (next == (GZIP_MAGIC & 0xff) && file.size() - end < HEADER) {
            throw new EOFException();
        }
        while (next == 0 || next == '\n' || next == '\r') {
            next = rest.read();
        }
        if (next >= 0) {
            throw new ZipException("what follows byte " + end + " is no gzip member");
        }
    }
}
