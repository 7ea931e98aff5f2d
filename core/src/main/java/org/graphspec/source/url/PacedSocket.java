package org.graphspec.source.url;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import org.graphspec.model.Meter;
import org.graphspec.source.blob.BulkStream;

/** A socket whose reads end on termination, silence or a slow drip. It lies under TLS, which waits for whole records. */
final class PacedSocket extends Socket {
    private static final int POLL_MILLIS = 100;

    private final Pace pace;
    private final Meter meter;

    PacedSocket(Proxy proxy, Pace pace, Meter meter) {
        super(proxy);
        this.pace = pace;
        this.meter = meter;
    }

    @Override
    public InputStream getInputStream() throws IOException {
        InputStream raw = super.getInputStream();
        return new BulkStream() {
            private long windowStart = System.nanoTime();
            private long received;

            @Override
            protected int fill(byte[] buffer, int offset, int length) throws IOException {
                // The client sets time-outs of its own between reads.
                setSoTimeout(POLL_MILLIS);
                while (System.nanoTime() - windowStart < pace.window().toNanos()) {
                    meter.checkTermination();
                    try {
                        return counted(raw.read(buffer, offset, length));
                    } catch (SocketTimeoutException ignored) {
                        // Only a pause, to look at the transaction and the clock.
                    }
                }
                throw new IOException("timed out, as the server sent less than " + pace.bytes() + " bytes in "
                        + pace.window().toSeconds() + " seconds");
            }

            private int counted(int count) {
                received += count;
                if (received >= pace.bytes()) {
                    received = 0;
                    windowStart = System.nanoTime();
                }
                return count;
            }
        };
    }
}
