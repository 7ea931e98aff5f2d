package org.graphspec.format.rdf.group;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.graphspec.problem.Place;

/** The bytes of a record for an {@code ExternalSort}, written or read from the front. Its fields sort in their order. */
final class SortRecord {
    private byte[] bytes;
    private int position;

    SortRecord() {
        this(new byte[256]);
    }

    SortRecord(byte[] bytes) {
        this.bytes = bytes;
    }

    /** A number that is not negative. */
    SortRecord put(int number) {
        makeRoom(Integer.BYTES);
        for (int shift = Integer.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            bytes[position++] = (byte) (number >>> shift);
        }
        return this;
    }

    /** An IRI or a language tag, which has no NUL. */
    SortRecord putName(String name) {
        append(name.getBytes(UTF_8));
        bytes[position++] = 0;
        return this;
    }

    /** Any text, as the last field. */
    SortRecord putRest(String text) {
        append(text.getBytes(UTF_8));
        return this;
    }

    SortRecord put(Place place) {
        return put(place.line()).put(place.column());
    }

    /** What was put since the last call. */
    byte[] finish() {
        byte[] record = Arrays.copyOf(bytes, position);
        position = 0;
        return record;
    }

    private void append(byte[] more) {
        makeRoom(more.length + 1);
        System.arraycopy(more, 0, bytes, position, more.length);
        position += more.length;
    }

    private void makeRoom(int more) {
        if (bytes.length - position < more) {
            bytes = Arrays.copyOf(bytes, position + more + 256);
        }
    }

    int number() {
        int number = 0;
        for (int i = 0; i < Integer.BYTES; i++) {
            number = number << Byte.SIZE | (bytes[position++] & 0xFF);
        }
        return number;
    }

    String name() {
        int start = position;
        while (bytes[position] != 0) {
            position++;
        }
        return new String(bytes, start, position++ - start, UTF_8);
    }

    String rest() {
        return new String(bytes, position, bytes.length - position, UTF_8);
    }

    Place place() {
        return Place.line(number(), number());
    }
}
