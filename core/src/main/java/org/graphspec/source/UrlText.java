package org.graphspec.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** URLs as people type them: with spaces, accents and bare percent signs. */
public final class UrlText {
    private static final Pattern SCHEME = Pattern.compile("(?i)(?:jar:|file:|[a-z][a-z0-9+.-]{1,20}:/)");
    private static final String BARE_PERCENT = "%(?!\\p{XDigit}{2})";
    private static final Pattern ILLEGAL = Pattern.compile("[^\\w.~!$&'()*+,;=:@/?%-]++|" + BARE_PERCENT);
    private static final Pattern NOT_AN_ESCAPE = Pattern.compile("\\+|" + BARE_PERCENT);

    private UrlText() {}

    public static boolean hasScheme(String text) {
        return SCHEME.matcher(text).lookingAt();
    }

    /** Percent-encodes what a path or a query may not hold, and leaves escapes as they are. */
    public static String escape(String text) {
        return percentEncode(ILLEGAL.matcher(text));
    }

    /** A file path as the path of a URL, with every character taken literally. */
    public static String escapePath(String path) {
        return escape(path.replace("%", "%25").replace("?", "%3F"));
    }

    /** Decodes percent escapes. A plus and a bare percent sign stand for themselves. */
    public static String unescape(String text) {
        return URLDecoder.decode(percentEncode(NOT_AN_ESCAPE.matcher(text)), UTF_8);
    }

    private static String percentEncode(Matcher matcher) {
        HexFormat hex = HexFormat.of().withPrefix("%").withUpperCase();
        return matcher.replaceAll(match -> hex.formatHex(match.group().getBytes(UTF_8)));
    }

    /** For a message: without all that may be user info or a query, even if the URL is malformed. */
    public static String withoutSecrets(String text) {
        int authority = text.indexOf("//") + 2;
        int at = text.lastIndexOf('@');
        String shown = text.split("[?#;]", 2)[0];
        if (authority < 2 || at < authority || authority > shown.length()) {
            return shown;
        }
        return shown.substring(0, authority) + "..." + (at < shown.length() ? shown.substring(at) : "");
    }
}
