package org.graphspec.format.tg.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphspec.model.Digests;
import org.graphspec.model.Texts;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.source.UrlText;

/** URIs from names and back. A child's URI is its parent's, a slash and its escaped name. */
public final class Uris {
    public static final String DATABASE_ROOT = "http:/";
    public static final String DEFAULT_BASE = "tg:/";

    /** It keeps a URI within what an index on it can hold, and a long chain of names from costing its square. */
    public static final int MAX_LENGTH = 4000;

    private static final String ANONYMOUS = "bnode://tg-";
    private static final Pattern LAYER0 = Pattern.compile("http://www\\.simantics\\.org/Layer0(?:-[^/]*)?/(\\w+)");
    private static final Pattern ABSOLUTE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:[^\\s\\p{Cc}\\p{Cs}]+");

    private Uris() {}

    /** The option {@code base}, without a final slash. */
    public static Optional<String> base(Options options) {
        return options.find(TgOptions.BASE).map(base -> {
            if (base.length() > MAX_LENGTH || !ABSOLUTE.matcher(base).matches()) {
                throw new Refusal(
                        Code.BAD_OPTION,
                        Options.place(TgOptions.BASE.name()),
                        Texts.quote(base) + " is not an absolute URI. Give one such as 'http://example.org/models'.");
            }
            return base.endsWith("/") && !base.endsWith(":/") ? base.substring(0, base.length() - 1) : base;
        });
    }

    /** Escapes all but ASCII letters, digits and {@code -._~}. */
    public static String child(String parent, String name) {
        return parent + "/"
                + URLEncoder.encode(name, UTF_8)
                        .replace("+", "%20")
                        .replace("*", "%2A")
                        .replace("%7E", "~");
    }

    /** Empty if there is none. */
    public static String parent(String uri) {
        return uri.substring(0, Math.max(0, uri.lastIndexOf('/')));
    }

    public static String name(String uri) {
        String escaped = uri.substring(uri.lastIndexOf('/') + 1);
        return escaped.indexOf('%') < 0 ? escaped : UrlText.unescape(escaped);
    }

    /** Whether {@code uri} is one of {@code tops} or lies below one. */
    public static boolean isWithin(String uri, Set<String> tops) {
        String above = uri.length() > MAX_LENGTH ? "" : uri;
        while (!above.isEmpty() && !tops.contains(above)) {
            above = parent(above);
        }
        return !above.isEmpty();
    }

    /** The name of a resource of Layer0, in any version; empty for any other. */
    public static String layer0Name(String uri) {
        Matcher matcher = LAYER0.matcher(uri);
        return matcher.matches() ? matcher.group(1) : "";
    }

    /** How the URIs of a model's anonymous resources start. */
    public static String anonymousPrefix(String model) {
        return ANONYMOUS + digest(model.getBytes(UTF_8)) + "-";
    }

    static boolean isAnonymous(String uri) {
        return uri.startsWith(ANONYMOUS);
    }

    public static String digest(byte[] content) {
        return HexFormat.of().toHexDigits(Digests.first64Bits(content));
    }

    /** For messages, where a URI is of use only in full. */
    public static String quote(String uri) {
        return "'" + Texts.printable(uri, 400) + "'";
    }
}
