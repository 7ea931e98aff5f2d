package org.graphspec.spill;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** A temporary file that is made by the first write, and goes when it is closed or the process ends. */
public final class SpillFile implements AutoCloseable {
    private @Nullable FileChannel file;
    private long size;

    public long size() {
        return size;
    }

    public void append(byte[] bytes, int length) {
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("graphspec", ".items"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            for (ByteBuffer rest = ByteBuffer.wrap(bytes, 0, length); rest.hasRemaining(); ) {
                size += file.write(rest);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Fills what remains of {@code into} with the bytes from {@code position} on. */
    public void read(long position, ByteBuffer into) {
        try {
            for (long next = position; into.hasRemaining(); ) {
                int count = requireNonNull(file).read(into, next);
                if (count < 0) {
                    throw new IOException("the file was cut short");
                }
                next += count;
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static Refusal failure(IOException cause) {
        return new Refusal(
                Code.UNREADABLE,
                Place.NOWHERE,
                "a large document needs a temporary file, which failed: " + cause.getMessage()
                        + ". Make room in java.io.tmpdir, or point it elsewhere.");
    }
}
