package org.graphspec.format.egf.text;

import java.util.HexFormat;
import java.util.stream.IntStream;
import org.graphspec.model.BadValue;

/** EGF's backslash escapes, read exactly as the reference parser reads them. */
public final class Escapes {
    private static final String NAMES = "0btnvfr'\"\\";
    private static final String NAMED = "\0\b\t\n\u000b\f\r'\"\\";

    /** Marks that start a tag, a block, a reference, a comment or a directive. */
    private static final String OPENERS = "#>-;@";

    private Escapes() {}

    /**
     * Three passes, each on the result of the one before: four digits, eight digits, then named escapes.
     *
     * @throws BadValue for a code point that Unicode lacks
     */
    public static String unescape(String text) {
        return text.indexOf('\\') < 0 ? text : named(numeric(numeric(text, 'u', 4), 'U', 8));
    }

    private static String numeric(String text, char letter, int digits) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            int end = i + 2 + digits;
            if (text.charAt(i) != '\\'
                    || end > text.length()
                    || text.charAt(i + 1) != letter
                    || !isHex(text, i + 2, end)) {
                out.append(text.charAt(i));
                continue;
            }
            int codePoint = HexFormat.fromHexDigits(text, i + 2, end);
            if (!Character.isValidCodePoint(codePoint)) {
                throw new BadValue(
                        "the escape " + text.substring(i, end) + " is no character. Use a code point up to 0010FFFF.");
            }
            out.appendCodePoint(codePoint);
            i = end - 1;
        }
        return out.toString();
    }

    private static boolean isHex(String text, int from, int to) {
        return IntStream.range(from, to).allMatch(i -> HexFormat.isHexDigit(text.charAt(i)));
    }

    private static String named(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            int name = text.charAt(i) == '\\' && i + 1 < text.length() ? NAMES.indexOf(text.charAt(i + 1)) : -1;
            if (name < 0) {
                out.append(text.charAt(i));
            } else {
                out.append(NAMED.charAt(name));
                i++;
            }
        }
        return out.toString();
    }

    /** An id or a value on one line. */
    public static String line(String text) {
        return escape(text, false);
    }

    /** A key or an item of a list, which white space would end. */
    public static String word(String text) {
        return escape(text, true);
    }

    private static String escape(String text, boolean everySpace) {
        StringBuilder out = new StringBuilder(text.length() + 8);
        int last = text.length() - 1;
        for (int i = 0; i <= last; i++) {
            char c = text.charAt(i);
            if (c == '\\') {
                // A doubled backslash would not hide a numeric escape, because those are read first.
                boolean beforeNumeric = i < last && (text.charAt(i + 1) == 'u' || text.charAt(i + 1) == 'U');
                out.append(beforeNumeric ? "\\U0000005c\\U0000005c" : "\\\\");
            } else if (c == '\n') {
                out.append("\\n");
            } else if (Character.isISOControl(c)
                    || (isSpace(c) && (everySpace || i == 0 || i == last))
                    || (i == 0 && opens(text))) {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    private static boolean opens(String text) {
        return text.charAt(0) == '-' ? text.startsWith("->") : OPENERS.indexOf(text.charAt(0)) >= 0;
    }

    /** Trims as JavaScript does. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    public static boolean isSpace(char c) {
        return (c >= '\t' && c <= '\r') || c == 0xFEFF || Character.isSpaceChar(c);
    }
}
