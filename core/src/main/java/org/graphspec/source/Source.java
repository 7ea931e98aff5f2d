package org.graphspec.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.graphspec.model.Meter;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.archive.Archives;
import org.graphspec.source.archive.WorkbookZip;
import org.graphspec.source.archive.ZipMembers;
import org.graphspec.source.blob.Blob;
import org.graphspec.source.blob.FileBlob;
import org.graphspec.source.blob.Limits;
import org.graphspec.source.blob.SourceFaults;
import org.graphspec.source.text.Encodings;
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

    /** One part, and its name in a place. */
    public record Piece(String name, Source source) {}

    private final Content content;
    private final Origin origin;
    private @Nullable Source namedBy;
    private @Nullable Blob copy;
    private boolean mayBeCutOff;
    private boolean aloneInZip;

    private Source(Content content, Origin origin) {
        this.content = content;
        this.origin = origin;
    }

    public static Source ofText(String text, Meter meter) {
        return ofText(text, "", meter);
    }

    /** Text that goes by a file's name. */
    public static Source ofText(String text, String name, Meter meter) {
        return new Source(new TextContent(text, name, meter), Origin.INLINE);
    }

    /** A directory, which messages call {@code shown}. */
    public static Source ofDirectory(String name, String shown, Origin inside) {
        Supplier<Refusal> refusal = () -> SourceFaults.of(
                Code.UNREADABLE, shown + " is a directory. Name a file in it, such as a job that lists the others.");
        Supplier<List<String>> files = () -> inside.list("").stream()
                .filter(file -> !file.startsWith("."))
                .sorted()
                .toList();
        return new Source(new FolderContent(name, 0, files, refusal, () -> {}), inside);
    }

    /** One file in parts, which it takes over. {@link #locate} gives these names. */
    public static Source ofParts(List<Source> parts, List<String> names) {
        Source joined = new Source(new JoinedContent(parts, names), parts.get(0).origin);
        joined.mayBeCutOff = parts.stream().anyMatch(Source::mayBeCutOff);
        return joined;
    }

    public static Source ofBytes(byte[] bytes, Options options, Meter meter) {
        return of(new Blob.InMemory(bytes), "", Origin.INLINE, options, meter);
    }

    /** A file named on the command line, where no server's rules apply. */
    public static Source ofFile(Path file, Options options) {
        return LocalFile.open(file, options, LocalFile.Trail.NONE);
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
            if (held instanceof ZipMembers zip) {
                return new Source(
                        new FolderContent(name, zip.size(), zip::paths, zip::notOneDocument, zip::close),
                        new ZipOrigin(zip, origin.identity(), "", options, meter));
            }
            Source source = new Source(new ByteContent(held, unpacked.name(), declared, meter), origin);
            source.aloneInZip = Archives.isAloneInZip(held);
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
        return resolve(relative, Options.NONE);
    }

    /** The same, with {@code own} options, such as {@code encoding}, over this one's. */
    public Source resolve(String relative, Options own) {
        Source named = origin.resolve(relative, own);
        named.namedBy = this;
        for (Source each = this; each != null; each = each.namedBy) {
            each.mayBeCutOff |= named.mayBeCutOff;
        }
        return named;
    }

    /**
     * The names of the files in a folder, in no order, under the rules of {@link #resolve}.
     *
     * @param folder ends in a slash; empty for this document's own
     */
    public List<String> list(String folder) {
        return origin.list(folder);
    }

    /** Whether it is a directory, or a zip of several documents. It then has {@link #files}, and refuses to be read. */
    public boolean isFolder() {
        return content instanceof FolderContent;
    }

    /**
     * What {@link #resolve} opens while this folder is open, in name order: a directory's own files without the hidden
     * ones, or the paths of all members of a zip. Empty for a document.
     */
    public List<String> files() {
        return content instanceof FolderContent folder ? folder.files().get() : List.of();
    }

    /** The refusal of a folder that was taken for a document. */
    public Refusal notADocument() {
        return ((FolderContent) content).notADocument().get();
    }

    /** Whether it is the one document of a zip, whose references start from where the zip is. */
    public boolean isAloneInZip() {
        return aloneInZip;
    }

    /** Whether it is a web server's, where references are URLs and not paths. */
    public boolean isDownload() {
        return !(origin instanceof ZipOrigin) && identity().startsWith("http");
    }

    /** For a file in parts, the place in its part. */
    public Place locate(Place place) {
        return content instanceof JoinedContent joined ? joined.locate(place) : place;
    }

    /** Whether this, or a document opened from it so far, was downloaded with nothing to tell its end from a cut. */
    public boolean mayBeCutOff() {
        return mayBeCutOff;
    }

    /** The decompressed bytes. A fault while reading them is a {@code Refusal}. */
    public InputStream openBytes() {
        return content.openBytes();
    }

    /** The parts of a file in parts, for a format whose parts are whole files; or else this one, without a name. */
    public List<Piece> pieces() {
        return content instanceof JoinedContent joined ? joined.pieces() : List.of(new Piece("", this));
    }

    /** The workbook that these bytes are, if they are one. It is closed with the source. */
    public Optional<WorkbookZip> workbook() {
        return content instanceof ByteContent bytes && bytes.blob() instanceof WorkbookZip zip
                ? Optional.of(zip)
                : Optional.empty();
    }

    /** The decompressed bytes, in a form whose streams skip at no cost. It is closed with the source. */
    public Blob seekable(Meter meter) throws IOException {
        if (content instanceof ByteContent bytes
                && (bytes.blob() instanceof FileBlob || bytes.blob() instanceof Blob.InMemory)) {
            return bytes.blob();
        }
        if (copy == null) {
            try (InputStream in = openBytes()) {
                copy = FileBlob.copyOf(in, Limits.MAX_BYTES, meter);
            }
        }
        return copy;
    }

    /** The decoded text, without a byte order mark. A fault while reading it is a {@code Refusal}. */
    public Reader openText() {
        return content.openText();
    }

    @Override
    public void close() {
        content.close();
        if (copy != null) {
            copy.close();
        }
    }
}
