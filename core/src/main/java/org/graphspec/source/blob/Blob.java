package org.graphspec.source.blob;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Bytes that can be read from the start any number of times. */
public interface Blob extends AutoCloseable {
    long size();

    InputStream open() throws IOException;

    @Override
    void close();

    /** The first {@code count} bytes, or all if there are fewer. */
    default byte[] head(int count) {
        try (InputStream in = open()) {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw SourceFaults.unreadable("the document", e);
        }
    }

    static boolean holds(byte[] bytes, int offset, byte[] wanted) {
        int end = offset + wanted.length;
        return end <= bytes.length && Arrays.equals(bytes, offset, end, wanted, 0, wanted.length);
    }

    final class InMemory implements Blob {
        private final byte[] bytes;

        public InMemory(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public long size() {
            return bytes.length;
        }

        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }

        @Override
        public void close() {}
    }
}
