package org.graphspec.source.archive;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hc.client5.http.entity.DeflateInputStream;
import org.graphspec.model.Meter;
import org.graphspec.source.blob.Blob;

/** What a body with {@code Content-Encoding: deflate} holds. Servers send it with zlib's wrapping and without. */
record DeflateBlob(Blob packed, long size) implements Blob {
    static DeflateBlob checked(Blob packed, Meter meter) {
        try (InputStream in = inflate(packed)) {
            return new DeflateBlob(packed, Archives.measure(in, packed::size, meter));
        } catch (IOException e) {
            throw Archives.damaged("deflate", e);
        }
    }

    private static InputStream inflate(Blob packed) throws IOException {
        return new DeflateInputStream(new BufferedInputStream(packed.open(), 1 << 14));
    }

    @Override
    public InputStream open() throws IOException {
        return inflate(packed);
    }

    @Override
    public void close() {
        packed.close();
    }
}
