package org.graphspec.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Users' text: checking it, and showing it safely in messages and statements. */
public final class Texts {
    /** The longest label, type or key that every Neo4j store format takes. */
    public static final int MAX_NAME_LENGTH = 16_383;

    private static final int SHOWN = 80;

    private Texts() {}

    /** In quotes, on one line, and cut short if long. */
    public static String quote(String text) {
        return "'" + printable(text, SHOWN) + "'";
    }

    /** The first few of {@code texts}, each quoted. */
    public static String quoteAll(Collection<String> texts) {
        int shown = 40;
        return texts.stream().limit(shown).map(Texts::quote).collect(Collectors.joining(", "))
                + (texts.size() > shown ? " and " + (texts.size() - shown) + " more" : "");
    }

    /** At most {@code limit} characters of the text, with control characters and lone surrogates escaped. */
    public static String printable(String text, int limit) {
        // The path of every place is made with this.
        if (text.length() <= limit && isPrintableAscii(text)) {
            return text;
        }
        StringBuilder shown = new StringBuilder();
        text.codePoints().limit(limit).forEach(c -> {
            int type = Character.getType(c);
            if (breaksALine(c) || type == Character.SURROGATE || type == Character.FORMAT) {
                shown.append(unicodeEscape(c));
            } else {
                shown.appendCodePoint(c);
            }
        });
        return text.codePointCount(0, text.length()) > limit ? shown + "..." : shown.toString();
    }

    private static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** A label, type or key as Cypher spells it, on one line. Cypher expands Unicode escapes even between backticks. */
    public static String cypherName(String name) {
        StringBuilder text = new StringBuilder("`");
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            text.append(c == '\\' || breaksALine(c) ? unicodeEscape(c) : c == '`' ? "``" : String.valueOf(c));
        }
        return text.append('`').toString();
    }

    /** Control characters, and Unicode's own line and paragraph separators. */
    public static boolean breaksALine(int c) {
        return Character.isISOControl(c) || c == 0x2028 || c == 0x2029;
    }

    public static String unicodeEscape(int c) {
        return String.format("\\u%04X", c);
    }

    public static boolean hasLoneSurrogate(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isSurrogate(c)) {
                boolean paired = Character.isHighSurrogate(c)
                        && i + 1 < text.length()
                        && Character.isLowSurrogate(text.charAt(i + 1));
                if (!paired) {
                    return true;
                }
                i++;
            }
        }
        return false;
    }

    /** A sentence that offers the valid name nearest to {@code given}, or all of them if none is near. */
    public static String suggest(String given, Collection<String> valid) {
        return nearest(given, valid)
                .map(name -> "Did you mean " + quote(name) + "?")
                .orElseGet(() -> "Use one of " + quoteAll(valid) + ".");
    }

    public static Optional<String> nearest(String given, Collection<String> valid) {
        if (given.length() > SHOWN) {
            return Optional.empty();
        }
        int near = Math.max(1, (given.length() + 1) / 3);
        return valid.stream()
                .filter(name -> name.length() <= SHOWN && distance(given, name) <= near)
                .min(Comparator.comparingInt(name -> distance(given, name)));
    }

    /** Edits between the two, whatever their case. Swapping two neighbours is one edit. */
    public static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
