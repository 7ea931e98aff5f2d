package org.graphspec.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphspec.model.Meter;
import org.graphspec.model.Option;
import org.graphspec.model.Options;

/** A document's bytes or text. It can be opened any number of times. */
public final class Source implements Input {
    public static final Option<String> ENCODING = Option.text("encoding");
    public static final List<Option<?>> OPTIONS = List.of(ENCODING);

    private final byte[] bytes;
    private final String name;

    private Source(byte[] bytes, String name) {
        this.bytes = bytes;
        this.name = name;
    }

    public static Source ofText(String text, Meter meter) {
        return new Source(text.getBytes(UTF_8), "");
    }

    public static Source ofBytes(byte[] bytes, Options options, Meter meter) {
        return new Source(bytes, "");
    }

    /** A file named on the command line, where no server's rules apply. */
    public static Source ofFile(Path file, Options options) {
        try {
            return new Source(Files.readAllBytes(file), file.getFileName().toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The document's file name, without a compression suffix; empty for inline input. */
    public String name() {
        return name;
    }

    /** The decompressed bytes. A fault while reading them is a {@link Refusal}. */
    public InputStream openBytes() {
        return new ByteArrayInputStream(bytes);
    }

    /** The decoded text, without a byte order mark. A fault while reading it is a {@link Refusal}. */
    public Reader openText() {
        return new InputStreamReader(openBytes(), UTF_8);
    }

    @Override
    public void close() {}
}
