package org.graphspec.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graphspec.model.Meter;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.source.archive.Archives;
import org.graphspec.source.blob.Blob;
import org.graphspec.source.blob.FileBlob;
import org.graphspec.source.blob.Limits;
import org.graphspec.source.blob.SourceFaults;
import org.jspecify.annotations.Nullable;

/**
 * A document's bytes or text. It can be opened any number of times until it is closed. An archive is checked to its end
 * when the source is made, so a reader that stops early misses no damage.
 */
public final class Source implements Input {
    public static final Option<String> ENCODING = new Option<>("encoding", Encodings::canonicalName);
    public static final Option<Map<String, String>> HEADERS = new Option<>("headers", RequestHeaders::parse);
    public static final List<Option<?>> OPTIONS = List.of(ENCODING, HEADERS);

    /** How bytes arrived. */
    public enum Delivery {
        WHOLE,
        /** With nothing to tell their end from a cut. */
        OPEN_ENDED,
        DEFLATED
    }

    private final Content content;
    private final Origin origin;
    private @Nullable Source namedBy;
    private boolean mayBeCutOff;

    private Source(Content content, Origin origin) {
        this.content = content;
        this.origin = origin;
    }

    public static Source ofText(String text, Meter meter) {
        return new Source(new TextContent(text, meter), Origin.INLINE);
    }

    public static Source ofBytes(byte[] bytes, Options options, Meter meter) {
        return of(new Blob.InMemory(bytes), "", Origin.INLINE, options, meter);
    }

    /** A file named on the command line, where no server's rules apply. */
    public static Source ofFile(Path file, Options options) {
        return LocalFile.open(file, options);
    }

    /** All of a stream, such as standard input, kept in a temporary file. The stream stays open. */
    public static Source ofStream(InputStream stream, Options options) {
        try {
            return of(FileBlob.copyOf(stream, Limits.MAX_BYTES, Meter.NONE), "", Origin.INLINE, options, Meter.NONE);
        } catch (IOException e) {
            throw SourceFaults.unreadable("the input", e);
        }
    }

    public static Source of(Blob blob, String name, Origin origin, Options options, Meter meter) {
        return of(blob, Delivery.WHOLE, name, origin, options, meter);
    }

    /** Takes over {@code blob}, even if it is refused. */
    public static Source of(Blob blob, Delivery delivery, String name, Origin origin, Options options, Meter meter) {
        Blob held = blob;
        try {
            Limits.checkSize(blob.size());
            Charset declared = options.find(ENCODING).map(Charset::forName).orElse(null);
            Archives.Unpacked unpacked = Archives.unpack(blob, delivery == Delivery.DEFLATED, name, meter);
            held = unpacked.blob();
            Source source = new Source(new ByteContent(held, unpacked.name(), declared, meter), origin);
            // An archive marks its own end.
            source.mayBeCutOff = delivery == Delivery.OPEN_ENDED && held.equals(blob);
            return source;
        } catch (RuntimeException | Error e) {
            held.close();
            throw e;
        }
    }

    /** The document's file name, without a compression suffix; empty for inline input. */
    public String name() {
        return content.name();
    }

    /** A URL without credentials that is the same for every way to name this document; empty for inline input. */
    public String identity() {
        return origin.identity();
    }

    /** The number of decompressed bytes; of inline text, its characters. */
    public long size() {
        return content.size();
    }

    /** Whether it came as text, so that an encoding named inside it no longer applies. */
    public boolean isText() {
        return content instanceof TextContent;
    }

    /**
     * Opens a document that this one names, under the same rules and options. The caller closes it.
     *
     * @throws Refusal if it is missing or forbidden, or if this source is inline
     */
    public Source resolve(String relative) {
        Source named = origin.resolve(relative);
        named.namedBy = this;
        for (Source each = this; each != null; each = each.namedBy) {
            each.mayBeCutOff |= named.mayBeCutOff;
        }
        return named;
    }

    /** Whether this, or a document opened from it so far, was downloaded with nothing to tell its end from a cut. */
    public boolean mayBeCutOff() {
        return mayBeCutOff;
    }

    /** The decompressed bytes. A fault while reading them is a {@code Refusal}. */
    public InputStream openBytes() {
        return content.openBytes();
    }

    /** The decoded text, without a byte order mark. A fault while reading it is a {@code Refusal}. */
    public Reader openText() {
        return content.openText();
    }

    @Override
    public void close() {
        content.close();
    }
}
