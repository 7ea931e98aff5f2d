package org.graphspec.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.Reader;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.source.blob.Blob;
import org.graphspec.source.blob.MeteredStream;
import org.graphspec.source.text.Position;
import org.jspecify.annotations.Nullable;

/** Inline text, read in place. */
final class TextContent implements Content {
    private final String text;
    private final String name;
    private final int start;
    private final Meter meter;
    private @Nullable Blob encoded;

    TextContent(String text, String name, Meter meter) {
        this.name = name;
        this.text = text;
        this.start = text.startsWith("\uFEFF") ? 1 : 0;
        this.meter = meter;
        if (Texts.hasLoneSurrogate(text)) {
            throw loneSurrogate();
        }
    }

    private Refusal loneSurrogate() {
        Position position = new Position();
        text.codePoints()
                .skip(start)
                .takeWhile(c -> Character.getType(c) != Character.SURROGATE)
                .forEach(position::pass);
        return new Refusal(
                Code.ENCODING,
                position.place(),
                "the text has a lone surrogate, half of a character, which cannot be stored. Complete or remove it.");
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public long size() {
        return (long) text.length() - start;
    }

    @Override
    public InputStream openBytes() {
        if (encoded == null) {
            encoded = new Blob.InMemory(text.substring(start).getBytes(UTF_8));
            meter.reserve(encoded.size());
        }
        return new MeteredStream(encoded, meter);
    }

    @Override
    public Reader openText() {
        return new Reader() {
            private int next = start;

            @Override
            public int read(char[] buffer, int offset, int length) {
                meter.checkTermination();
                int count = Math.min(length, text.length() - next);
                text.getChars(next, next + count, buffer, offset);
                next += count;
                return count == 0 && length > 0 ? -1 : count;
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public void close() {}
}
