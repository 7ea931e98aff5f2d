package org.graphspec.source.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.graphspec.model.Meter;
import org.graphspec.source.blob.Blob;

/** What a gzip file of one or more members holds. */
record GzipBlob(Blob archive, long size) implements Blob {
    static GzipBlob checked(Blob archive, Meter meter) {
        try (Members members = new Members(archive.open())) {
            long size = Archives.measure(members, () -> members.consumed, meter);
            // Java stops without a word at anything but a whole header, such as a later member that is cut off.
            if (lastInt(archive) != members.lastMemberSize()) {
                throw new ZipException("stray bytes follow its last whole part");
            }
            return new GzipBlob(archive, size);
        } catch (IOException e) {
            throw Archives.damaged("gzip", e);
        }
    }

    private static int lastInt(Blob archive) throws IOException {
        try (InputStream in = archive.open()) {
            in.skipNBytes(archive.size() - Integer.BYTES);
            return ByteBuffer.wrap(in.readNBytes(Integer.BYTES))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getInt();
        }
    }

    @Override
    public InputStream open() throws IOException {
        return new Members(archive.open());
    }

    @Override
    public void close() {
        archive.close();
    }

    private static final class Members extends GZIPInputStream {
        private long consumed;

        Members(InputStream in) throws IOException {
            super(in, 1 << 14);
        }

        @Override
        protected void fill() throws IOException {
            super.fill();
            consumed += len;
        }

        int lastMemberSize() {
            return (int) inf.getBytesWritten();
        }
    }
}
