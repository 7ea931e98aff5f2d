package org.graphspec.format.tg.databoard;

import java.util.Arrays;
import org.graphspec.model.Meter;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;

/** Writes what {@link ByteReader} reads. */
public final class ByteWriter {
    /** The largest file that is read or written, since both happen in memory. */
    static final int MAX_BYTES = 1 << 30;

    private final Meter meter;
    private byte[] bytes = new byte[64];
    private int size;

    public ByteWriter(Meter meter) {
        this.meter = meter;
    }

    /** The bytes that a character takes in modified UTF-8. */
    static int width(char c) {
        return c >= 0x800 ? 3 : c >= 0x80 || c == 0 ? 2 : 1;
    }

    void unsigned(long number, int width) {
        makeRoom(width);
        for (int shift = 8 * (width - 1); shift >= 0; shift -= 8) {
            bytes[size++] = (byte) (number >> shift);
        }
    }

    public void int8(int number) {
        unsigned(number, 1);
    }

    public void int32(int number) {
        unsigned(number, Integer.BYTES);
    }

    public void put(byte[] more, int length) {
        makeRoom(length);
        System.arraycopy(more, 0, bytes, size, length);
        size += length;
    }

    public void string(String text) {
        long length = text.chars().mapToLong(c -> width((char) c)).sum();
        makeRoom(length);
        packedLength((int) length);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (width(c)) {
                case 1 -> int8(c);
                case 2 -> unsigned(0xC080 | (c >> 6) << 8 | (c & 0x3F), 2);
                default -> unsigned(0xE08080 | (c >> 12) << 16 | (c >> 6 & 0x3F) << 8 | (c & 0x3F), 3);
            }
        }
    }

    public void packedLength(int length) {
        int more = ByteReader.LENGTH_STEPS.size() - 1;
        while (ByteReader.LENGTH_STEPS.get(more) > length) {
            more--;
        }
        int rest = length - ByteReader.LENGTH_STEPS.get(more);
        int8(0xFF00 >> more | (rest & 0x7F >> more));
        for (int i = 0; i < more; i++) {
            int8(rest >> (7 - more + 8 * i));
        }
    }

    public byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    private void makeRoom(long more) {
        if (size + more <= bytes.length) {
            return;
        }
        if (size + more > MAX_BYTES) {
            throw new Refusal(
                    Code.LIMIT, Place.NOWHERE, "a Transferable Graph may take at most 1 GiB. Split the model.");
        }
        int capacity = (int) Math.min(MAX_BYTES, Math.max(size + more, 2L * bytes.length));
        meter.reserve(capacity - bytes.length);
        bytes = Arrays.copyOf(bytes, capacity);
    }
}
