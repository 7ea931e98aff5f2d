package org.graphspec.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.Arrays;
import org.graphspec.model.Meter;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;

/** What a writer has written since the last chunk was taken. */
final class ChunkBuffer extends OutputStream {
    private static final int MAX_BYTES = 1_000_000_000;
    /** The bytes, and their copy as text at two bytes a character. */
    private static final int COPIES = 3;

    private final Meter meter;
    private byte[] bytes = new byte[0];
    private int length;

    ChunkBuffer(Meter meter) {
        this.meter = meter;
    }

    @Override
    public void write(int next) {
        makeRoom(1);
        bytes[length++] = (byte) next;
    }

    @Override
    public void write(byte[] more, int offset, int count) {
        makeRoom(count);
        System.arraycopy(more, offset, bytes, length, count);
        length += count;
    }

    private void makeRoom(int count) {
        long needed = (long) length + count;
        if (needed > MAX_BYTES) {
            throw new Refusal(
                    Code.LIMIT,
                    Place.NOWHERE,
                    "one row of the export would be over " + MAX_BYTES + " bytes. Set chunkSize, or export less.");
        }
        if (needed > bytes.length) {
            int capacity = (int) Math.min(MAX_BYTES, needed + needed / 4 + 256);
            meter.reserve((long) COPIES * (capacity - bytes.length));
            bytes = Arrays.copyOf(bytes, capacity);
        }
    }

    boolean isEmpty() {
        return length == 0;
    }

    byte[] takeBytes() {
        byte[] taken = Arrays.copyOf(bytes, length);
        length = 0;
        return taken;
    }

    /** The bytes of a character that is not yet whole stay for the next chunk. */
    String takeText() {
        int end = length;
        int lead = length - 1;
        while (lead > 0 && (bytes[lead] & 0xC0) == 0x80) {
            lead--;
        }
        if (lead >= 0 && lead + Integer.numberOfLeadingZeros(~bytes[lead] << 24) > length) {
            end = lead;
        }
        String text = new String(bytes, 0, end, UTF_8);
        System.arraycopy(bytes, end, bytes, 0, length - end);
        length -= end;
        return text;
    }
}
