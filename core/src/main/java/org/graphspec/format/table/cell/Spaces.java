package org.graphspec.format.table.cell;

/** White space as spreadsheets and web pages leave it: no-break spaces and stray byte order marks too. */
public final class Spaces {
    private Spaces() {}

    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return (c <= ' ' || c >= '\u00A0') && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF');
    }
}
