package org.graphspec.source.blob;

import java.io.File;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;

/** How large a document, and a string in it, may be. */
public final class Limits {
    /** Of any string in any format: a value, an IRI or a name. */
    public static final int MAX_STRING_LENGTH = 50_000_000;
    /** What a parser may hold to read one string: there is room for the quotes, names and escapes that go with it. */
    public static final int MAX_SPELLING_LENGTH = MAX_STRING_LENGTH + 1_000_000;

    public static final long MAX_BYTES = 64L << 30;
    public static final int MAX_URL_LENGTH = 32_768;
    /** An archive may expand to this, whatever its own size. */
    static final long FREE_EXPANSION_BYTES = 128L << 20;
    /** Graph documents shrink to between a fifth and a fiftieth; a bomb to a thousandth. */
    static final int MAX_EXPANSION_RATIO = 200;

    /** Those two, for a message. */
    public static final String EXPANSION =
            (FREE_EXPANSION_BYTES >> 20) + " MiB plus " + MAX_EXPANSION_RATIO + " times its size";

    /** The temporary directory may share its disk with the database, which must not run out. */
    private static final long SPARE_DISK_BYTES = 64L << 20;

    private Limits() {}

    /** Refuses a string, which {@code what} names, as in "a literal". */
    public static Refusal tooLong(String what, Place place) {
        return new Refusal(
                Code.LIMIT,
                place,
                what + " is longer than the limit of " + MAX_STRING_LENGTH
                        + " characters. Check that it ends where it should, or split it.");
    }

    public static void checkSize(long bytes) {
        if (bytes > MAX_BYTES) {
            throw SourceFaults.of(
                    Code.LIMIT, "the document is larger than the limit of " + (MAX_BYTES >> 30) + " GiB. Split it.");
        }
    }

    /** For a caller that takes less than any document may have. */
    public static void checkCap(long bytes, long maxBytes) {
        checkSize(bytes);
        if (bytes > maxBytes) {
            throw SourceFaults.of(
                    Code.LIMIT,
                    "the document is larger than the limit of " + (maxBytes >> 20) + " MiB. Load it first.");
        }
    }

    /** Before a temporary file of {@code size} bytes grows. The disk is asked once in each half of the spare room. */
    public static void checkGrowth(long size, long more, long maxBytes) {
        checkCap(size + more, maxBytes);
        long step = SPARE_DISK_BYTES / 2;
        if (size / step != (size + more) / step
                && new File(System.getProperty("java.io.tmpdir")).getUsableSpace() < more + SPARE_DISK_BYTES) {
            throw FileBlob.noTemporaryFile("the disk would be full");
        }
    }

    public static long maxExpansion(long compressed) {
        return Math.min(MAX_BYTES, FREE_EXPANSION_BYTES + MAX_EXPANSION_RATIO * compressed);
    }

    public static void checkExpansion(long compressed, long expanded) {
        checkSize(expanded);
        if (expanded > maxExpansion(compressed)) {
            throw SourceFaults.of(
                    Code.LIMIT,
                    "the archive expands past the limit of " + EXPANSION
                            + ". If you trust it, unpack it and load the document.");
        }
    }
}
