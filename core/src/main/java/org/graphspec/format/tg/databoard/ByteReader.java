package org.graphspec.format.tg.databoard;

import java.nio.ByteBuffer;
import java.util.List;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.blob.Limits;

/** Reads Databoard's numbers and strings. Every fault is a {@link Refusal} that names its byte offset. */
public final class ByteReader {
    /** The least length that takes 1, 2, 3, 4 and 5 bytes. */
    static final List<Integer> LENGTH_STEPS = List.of(0, 0x80, 0x4080, 0x204080, 0x10204080);

    private final ByteBuffer bytes;

    public ByteReader(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    public static Place place(int offset) {
        return Place.of("byte offset " + offset);
    }

    public static Refusal corrupt(int offset, String cause) {
        return new Refusal(
                Code.SYNTAX, place(offset), cause + ". The file is cut off or corrupt: copy or export it again.");
    }

    public int offset() {
        return bytes.position();
    }

    public int remaining() {
        return bytes.remaining();
    }

    public boolean comesNext(byte[] expected) {
        return remaining() >= expected.length
                && bytes.slice(offset(), expected.length).equals(ByteBuffer.wrap(expected));
    }

    public int unsigned(int width) {
        int number = 0;
        for (int i = 0; i < width; i++) {
            number = number << 8 | (need(1).get() & 0xFF);
        }
        return number;
    }

    boolean flag() {
        int flag = unsigned(1);
        if (flag > 1) {
            throw corrupt(offset() - 1, "a flag is " + flag + ", not 0 or 1");
        }
        return flag == 1;
    }

    public int int32() {
        return need(Integer.BYTES).getInt();
    }

    long int64() {
        return need(Long.BYTES).getLong();
    }

    byte[] take(int length) {
        need(length);
        byte[] taken = new byte[length];
        bytes.get(taken);
        return taken;
    }

    /** A count of things that take at least {@code width} bytes each, if the rest of the file can hold them. */
    public int count(String things, int width) {
        int at = offset();
        int count = int32();
        if (count < 0) {
            throw corrupt(at, "the count of " + things + " is negative (" + count + ")");
        }
        if ((long) count * width > remaining()) {
            throw corrupt(at, count + " " + things + " do not fit in the " + remaining() + " bytes that are left");
        }
        return count;
    }

    /** A string in Java's modified UTF-8, after its packed length. */
    public String string() {
        int at = offset();
        long length = packedLength();
        if (length > remaining()) {
            throw corrupt(at, "a string of " + length + " bytes does not fit in the " + remaining() + " that are left");
        }
        int end = offset() + (int) length;
        if (length > Limits.MAX_STRING_LENGTH && charactersUpTo(end) > Limits.MAX_STRING_LENGTH) {
            throw Limits.tooLong("a string", place(at));
        }
        char[] chars = new char[(int) Math.min(length, Limits.MAX_STRING_LENGTH)];
        int size = 0;
        while (offset() < end) {
            chars[size++] = character(end);
        }
        return new String(chars, 0, size);
    }

    /** Every byte but a continuation starts a character. */
    private int charactersUpTo(int end) {
        int count = 0;
        for (int i = offset(); i < end && count <= Limits.MAX_STRING_LENGTH; i++) {
            count += (bytes.get(i) & 0xC0) == 0x80 ? 0 : 1;
        }
        return count;
    }

    private char character(int end) {
        int at = offset();
        int first = bytes.get();
        if (first >= 0) {
            return (char) first;
        }
        int more = leadingOnes(first) - 1;
        boolean valid = (more == 1 || more == 2) && offset() + more <= end;
        int code = first & (0x3F >> more);
        for (int i = 0; valid && i < more; i++) {
            int next = bytes.get();
            valid = (next & 0xC0) == 0x80;
            code = code << 6 | (next & 0x3F);
        }
        if (!valid || ByteWriter.width((char) code) != more + 1) {
            throw corrupt(at, "a string is not valid modified UTF-8");
        }
        return (char) code;
    }

    private long packedLength() {
        int first = unsigned(1);
        int more = leadingOnes(first);
        if (more >= LENGTH_STEPS.size()) {
            throw corrupt(offset() - 1, "no string length starts with the byte " + first);
        }
        long length = first & (0x7F >> more);
        for (int i = 0; i < more; i++) {
            length |= (long) unsigned(1) << (7 - more + 8 * i);
        }
        return LENGTH_STEPS.get(more) + length;
    }

    private static int leadingOnes(int oneByte) {
        return Integer.numberOfLeadingZeros(~(oneByte << 24));
    }

    private ByteBuffer need(int length) {
        if (length > remaining()) {
            throw corrupt(offset(), "the file ends too early, after " + bytes.limit() + " bytes");
        }
        return bytes;
    }
}
