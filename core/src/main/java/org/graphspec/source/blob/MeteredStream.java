package org.graphspec.source.blob;

import java.io.IOException;
import java.io.InputStream;
import org.graphspec.model.Meter;

/** A blob as readers see it: buffered, ended by termination, and with every fault a refusal. */
public final class MeteredStream extends InputStream {
    private static final int BUFFER_BYTES = 1 << 15;

    private final InputStream in;
    private final Meter meter;
    private final byte[] buffer;
    private int next;
    private int limit;

    public MeteredStream(Blob blob, Meter meter) {
        this.meter = meter;
        this.buffer = new byte[(int) Math.min(BUFFER_BYTES, blob.size() + 1)];
        try {
            in = blob.open();
        } catch (IOException e) {
            throw SourceFaults.unreadable("the document", e);
        }
    }

    @Override
    public int read() {
        return hasMore() ? buffer[next++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        if (length > 0 && !hasMore()) {
            return -1;
        }
        int count = Math.min(length, limit - next);
        System.arraycopy(buffer, next, target, offset, count);
        next += count;
        return count;
    }

    private boolean hasMore() {
        if (next == limit) {
            meter.checkTermination();
            try {
                limit = Math.max(0, in.read(buffer));
                next = 0;
            } catch (IOException e) {
                throw SourceFaults.unreadable("the document", e);
            }
        }
        return next < limit;
    }

    @Override
    public void close() {
        SourceFaults.release(in);
    }
}
