package org.graphspec.source.blob;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.graphspec.model.Meter;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A file that stays open, so that every pass reads the one that was checked.
 *
 * @param path null for a temporary file, whose name may be gone already
 */
public record FileBlob(
        FileChannel channel, long size, @Nullable Path path) implements Blob {
    public static FileBlob at(Path realPath) throws IOException {
        long size = Files.size(realPath);
        return new FileBlob(FileChannel.open(realPath, READ, LinkOption.NOFOLLOW_LINKS), size, realPath);
    }

    /**
     * The rest of the stream, in a temporary file that goes when it is closed or the process ends.
     *
     * @throws IOException if the stream does; a fault of the temporary file is a refusal
     */
    public static FileBlob copyOf(InputStream in, long maxBytes, Meter meter) throws IOException {
        FileChannel file = temporary();
        try {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                meter.checkTermination();
                Limits.checkGrowth(size, count, maxBytes);
                size += count;
                write(ByteBuffer.wrap(buffer, 0, count), file);
            }
            return new FileBlob(file, size, null);
        } catch (IOException | RuntimeException | Error e) {
            SourceFaults.release(file);
            throw e;
        }
    }

    private static FileChannel temporary() {
        try {
            return FileChannel.open(Files.createTempFile("graphspec", ".input"), READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw noTemporaryFile(SourceFaults.reason(e));
        }
    }

    private static void write(ByteBuffer bytes, FileChannel file) {
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
        } catch (IOException e) {
            throw noTemporaryFile(SourceFaults.reason(e));
        }
    }

    public static Refusal noTemporaryFile(String reason) {
        return SourceFaults.of(
                Code.UNREADABLE,
                "the document needs a temporary file, which failed: " + reason
                        + ". Make room in java.io.tmpdir, or point it elsewhere.");
    }

    @Override
    public InputStream open() {
        return new BulkStream() {
            private long position;

            @Override
            protected int fill(byte[] buffer, int offset, int length) throws IOException {
                if (position == size) {
                    return -1;
                }
                int count = channel.read(ByteBuffer.wrap(buffer, offset, Math.min(length, available())), position);
                if (count < 0) {
                    throw new IOException("the file shrank while it was read");
                }
                position += count;
                return count;
            }

            @Override
            public long skip(long count) {
                long skipped = Math.max(0, Math.min(count, size - position));
                position += skipped;
                return skipped;
            }

            /** Exact, because Java 17 asks this to learn whether a gzip has another member. */
            @Override
            public int available() {
                return (int) Math.min(Integer.MAX_VALUE, size - position);
            }
        };
    }

    @Override
    public void close() {
        SourceFaults.release(channel);
    }
}
