package org.graphspec.format.graph.identity;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.graphspec.format.json.Json;
import org.graphspec.model.Digests;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/**
 * 64 bits of the SHA-256 of a JSON value, whatever its spacing, the order of its keys and the spelling of its numbers.
 * Fingerprints are stored, so this encoding must never change.
 */
final class DocumentFingerprint {
    private final MessageDigest digest = Digests.sha256();
    private final ByteBuffer buffer = ByteBuffer.allocate(1024);

    static String hex(long fingerprint) {
        return HexFormat.of().toHexDigits(fingerprint);
    }

    long of(String context, Json json) {
        text('c', context);
        add(json);
        flush();
        return ByteBuffer.wrap(digest.digest()).getLong();
    }

    private void add(Json json) {
        Long whole = Ids.wholeNumber(json);
        if (whole != null) {
            number('i', whole);
        } else if (json instanceof Json.Obj object) {
            number('o', object.keys().size());
            IntStream.range(0, object.keys().size())
                    .boxed()
                    .sorted(Comparator.comparing(object.keys()::get))
                    .forEachOrdered(i -> {
                        text('k', object.keys().get(i));
                        add(object.values().get(i));
                    });
        } else if (json instanceof Json.Arr array) {
            number('a', array.elements().size());
            array.elements().forEach(this::add);
        } else if (json instanceof Json.Scalar scalar) {
            add(scalar.value());
        } else {
            text('u', String.valueOf(((Json.Unstorable) json).number()));
        }
    }

    private void add(Value value) {
        // By their bits, since Java versions differ in how they print a float.
        if (value instanceof Value.Real real) {
            number('f', Double.doubleToLongBits(real.value()));
        } else if (value instanceof Value.Point point) {
            number('p', point.srid());
            point.coordinates().forEach(coordinate -> add(Value.of(coordinate)));
        } else {
            text(value instanceof Value.Text ? 's' : 'v', TypedText.print(value));
        }
    }

    private void number(char tag, long number) {
        room().put((byte) tag).putLong(number);
    }

    private void text(char tag, String text) {
        number(tag, text.length());
        for (int i = 0; i < text.length(); i++) {
            room().putChar(text.charAt(i));
        }
    }

    private ByteBuffer room() {
        if (buffer.remaining() <= Long.BYTES) {
            flush();
        }
        return buffer;
    }

    private void flush() {
        digest.update(buffer.flip());
        buffer.clear();
    }
}
