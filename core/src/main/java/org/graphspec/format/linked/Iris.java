package org.graphspec.format.linked;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graphspec.source.UrlText;

/** Well-known IRIs, and IRIs as text. */
public final class Iris {
    public static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    public static final String XSD = "http://www.w3.org/2001/XMLSchema#";
    public static final String STRING = XSD + "string";
    public static final String LANG_STRING = RDF + "langString";
    public static final Term.Iri TYPE = new Term.Iri(RDF + "type");

    private static final Pattern ABSOLUTE =
            Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+:[^\\x00-\\x20\\x7F-\\x9F<>\"{}|^`\\\\]*+");
    private static final Pattern LANGUAGE_TAG = Pattern.compile("[A-Za-z]++(?:-[A-Za-z0-9]++)*+");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Iris() {}

    /** Whether the text has a scheme, and no character that the RDF syntaxes forbid in an IRI. */
    public static boolean isAbsolute(String text) {
        return ABSOLUTE.matcher(text).matches();
    }

    /** The IRI up to its last {@code #}, {@code /} or {@code :}. */
    public static String namespace(String iri) {
        return iri.substring(
                0, Math.max(iri.lastIndexOf('#'), Math.max(iri.lastIndexOf('/'), iri.lastIndexOf(':'))) + 1);
    }

    public static boolean isLanguageTag(String text) {
        return LANGUAGE_TAG.matcher(text).matches();
    }

    /** Any text as one segment of an IRI: all but letters, digits and {@code _-.} is percent-encoded. */
    public static String encode(String text) {
        StringBuilder encoded = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.') {
                encoded.appendCodePoint(c);
            } else {
                for (byte part : Character.toString(c).getBytes(UTF_8)) {
                    encoded.append('%').append(HEX.toHexDigits(part));
                }
            }
        });
        return encoded.toString();
    }

    /** The text that {@link #encode} turns into {@code segment}, if there is one. */
    static Optional<String> decode(String segment) {
        return Optional.of(UrlText.unescape(segment))
                .filter(text -> encode(text).equals(segment));
    }
}
