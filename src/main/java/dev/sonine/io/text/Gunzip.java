package dev.sonine.io.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks gzip. A stream that is cut short gives all that it holds and then ends, which its reader must ask about. */
final class Gunzip extends GZIPInputStream {
    static final String CUT = "the gzip stream is cut short";

    private boolean cut;

    Gunzip(InputStream packed) throws IOException {
        super(packed, 1 << 16);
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
            return cut ? -1 : super.read(bytes, offset, length);
        } catch (EOFException e) {
            cut = true;
            return -1;
        } catch (ZipException e) {
            throw new IOException("the gzip stream is damaged (" + e.getMessage() + ")", e);
        }
    }
}
