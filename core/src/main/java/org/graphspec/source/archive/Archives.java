package org.graphspec.source.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.graphspec.model.Meter;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.source.blob.Blob;
import org.graphspec.source.blob.Limits;
import org.graphspec.source.blob.SourceFaults;

/** Tells an archive by its first bytes, whatever its name, and gives the document inside. */
public final class Archives {
    private static final Pattern GZIP_SUFFIX = Pattern.compile("(?i)\\.gz(ip)?$");
    private static final int SIGNATURE_BYTES = 264;
    private static final List<Signature> SIGNATURES = List.of(
            new Signature("gzip", 0, "\037\213"),
            new Signature("zip", 0, "PK\3\4"),
            new Signature("zip", 0, "PK\5\6"),
            new Signature("zip", 0, "PK\7\10"),
            new Signature("tar", 257, "ustar\0"),
            new Signature("tar", 257, "ustar  \0"),
            new Signature("bzip2", 4, "1AY&SY"),
            new Signature("xz", 0, "\3757zXZ\0"),
            new Signature("Zstandard", 0, "(\265/\375"),
            new Signature("7z", 0, "7z\274\257'\034"),
            new Signature("RAR", 0, "Rar!\032\7"));

    private record Signature(String kind, int offset, String bytes) {}

    /** Closing {@code blob} closes the archive too. */
    public record Unpacked(Blob blob, String name) {}

    private Archives() {}

    /** Only a web server can say that a blob is {@code deflated}, since deflate has no signature. */
    public static Unpacked unpack(Blob blob, boolean deflated, String name, Meter meter) {
        // A server or a browser may have unpacked a file and left its name.
        String plainName = GZIP_SUFFIX.matcher(name).replaceFirst("");
        Optional<String> kind = deflated ? Optional.of("deflate") : kindOf(blob);
        if (kind.isEmpty()) {
            return new Unpacked(blob, plainName);
        }
        Unpacked unpacked =
                switch (kind.get()) {
                    case "gzip" -> new Unpacked(GzipBlob.checked(blob, meter), plainName);
                    case "deflate" -> new Unpacked(DeflateBlob.checked(blob, meter), plainName);
                    case "zip" -> ZipBlob.checked(blob, plainName, meter);
                    default -> throw unsupported(kind.get());
                };
        Optional<String> inner = unpacked.blob() instanceof WorkbookZip ? Optional.empty() : kindOf(unpacked.blob());
        Blob workbook = inner.equals(Optional.of("zip")) ? ZipBlob.asWorkbook(unpacked.blob()) : null;
        if (workbook != null) {
            return new Unpacked(workbook, unpacked.name());
        }
        if (inner.isPresent()) {
            unpacked.blob().close();
            throw unsupported(inner.get() + " inside " + kind.get());
        }
        return unpacked;
    }

    /** Whether {@link #unpack} gave this as the one document of a zip. */
    public static boolean isAloneInZip(Blob unpacked) {
        return unpacked instanceof ZipBlob member && member.alone();
    }

    private static Optional<String> kindOf(Blob blob) {
        if (blob instanceof ZipMembers) {
            return Optional.empty();
        }
        byte[] head = blob.head(SIGNATURE_BYTES);
        for (Signature signature : SIGNATURES) {
            if (Blob.holds(head, signature.offset(), signature.bytes().getBytes(ISO_8859_1))) {
                return Optional.of(signature.kind());
            }
        }
        return Optional.empty();
    }

    private static Refusal unsupported(String kind) {
        return SourceFaults.of(
                Code.ARCHIVE,
                "this kind of archive (" + kind
                        + ") is not read. Unpack it, or pack the document once with gzip or zip.");
    }

    /** Reads to the end within the limits, and gives the number of bytes. */
    static long measure(InputStream expanded, LongSupplier compressedSoFar, Meter meter) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int count = expanded.read(buffer); count >= 0; count = expanded.read(buffer)) {
            meter.checkTermination();
            size += count;
            Limits.checkExpansion(compressedSoFar.getAsLong(), size);
        }
        return size;
    }

    static Refusal damaged(String kind, Exception failure) {
        String state = failure instanceof EOFException
                ? "cut off"
                : "cut off or damaged (" + SourceFaults.reason(failure) + ")";
        return SourceFaults.of(Code.ARCHIVE, "the " + kind + " archive is " + state + ". Copy or download it again.");
    }
}
