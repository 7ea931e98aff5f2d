package org.graphspec.source.blob;

import java.io.IOException;
import java.io.InputStream;

/** A stream that need only say how it reads many bytes at once. */
public abstract class BulkStream extends InputStream {
    private final byte[] one = new byte[1];

    /** Reads at least one byte, or gives -1 at the end. {@code length} is positive. */
    protected abstract int fill(byte[] buffer, int offset, int length) throws IOException;

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        return length == 0 ? 0 : fill(buffer, offset, length);
    }

    @Override
    public int read() throws IOException {
        return fill(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }
}
