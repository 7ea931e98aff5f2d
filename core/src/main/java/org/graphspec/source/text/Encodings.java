package org.graphspec.source.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;
import org.graphspec.source.blob.Blob;
import org.jspecify.annotations.Nullable;

/** Which charset a document has: by its byte order mark, else the option, else its first bytes. */
public final class Encodings {
    public static final int SAMPLE_BYTES = 1024;

    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    /** The mark of UTF-32LE begins with that of UTF-16LE, so it comes first. */
    private static final List<Charset> MARKED = List.of(UTF_8, UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE);

    public record Choice(Charset charset, int markBytes) {}

    private Encodings() {}

    public static String canonicalName(Object given) {
        String name = Option.as(String.class, given, "a charset name");
        try {
            return Charset.forName(name).name();
        } catch (IllegalArgumentException e) {
            throw new BadValue(Texts.quote(name) + " is not a known charset. "
                    + Texts.nearest(name, Charset.availableCharsets().keySet())
                            .map(near -> "Did you mean " + Texts.quote(near) + "?")
                            .orElse("Give a name such as 'UTF-8', 'windows-1252' or 'Shift_JIS'."));
        }
    }

    public static Choice choose(byte[] head, @Nullable Charset declared) {
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (Blob.holds(head, 0, mark)) {
                return new Choice(charset, mark.length);
            }
        }
        if (declared != null && !declared.equals(UTF_16)) {
            return new Choice(declared, 0);
        }
        Charset evident = evident(head);
        // The name UTF-16 leaves the byte order open.
        return new Choice(evident != null ? evident : declared != null ? declared : UTF_8, 0);
    }

    /** Every format has ASCII punctuation, which a wide encoding pads with zeros on one side. */
    private static @Nullable Charset evident(byte[] head) {
        if (areCodePoints(head, ByteOrder.LITTLE_ENDIAN)) {
            return UTF_32LE;
        }
        if (areCodePoints(head, ByteOrder.BIG_ENDIAN)) {
            return UTF_32BE;
        }
        int little = 0;
        int big = 0;
        for (int i = 0; i + 1 < head.length; i += 2) {
            little += head[i] > 0 && head[i + 1] == 0 ? 1 : 0;
            big += head[i] == 0 && head[i + 1] > 0 ? 1 : 0;
        }
        int most = Math.max(little, big);
        if (most < Math.max(2, head.length / 20) || most < 2 * Math.min(little, big)) {
            return null;
        }
        return little > big ? UTF_16LE : UTF_16BE;
    }

    private static boolean areCodePoints(byte[] head, ByteOrder order) {
        IntBuffer units = ByteBuffer.wrap(head).order(order).asIntBuffer();
        return head.length % Integer.BYTES == 0
                && IntStream.range(0, units.limit()).map(units::get).allMatch(Character::isValidCodePoint)
                && IntStream.range(0, units.limit()).map(units::get).anyMatch(unit -> unit > 0 && unit < 0x80);
    }
}
