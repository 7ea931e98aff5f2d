package org.graphspec.format.rdf.jsonld;

/**
 * Hides characters from Titanium while it expands. It resolves through {@code java.net.URI}, which decodes {@code %20},
 * and it takes a reference that it cannot parse, such as {@code a b} or {@code 12:30}, for the base itself. Noncharacters stand in for them.
 */
final class Masks {
    private static final String HIDDEN = "#:% \"<>\\^`{|}[]\t\n\r\u00A0\u3000";
    private static final char FIRST = '\uFDD0';
    /** Comes before a stand-in that the text itself has. */
    private static final char QUOTE = '\uFDEF';

    private Masks() {}

    static String hide(String text) {
        StringBuilder masked = new StringBuilder(text.length());
        int fragment = text.indexOf('#');
        boolean startsWithDigit = !text.isEmpty() && Character.isDigit(text.charAt(0));
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean parses = c == '#' ? i == fragment : c == ':' ? !startsWithDigit : Character.isLetterOrDigit(c);
            int index = parses ? -1 : HIDDEN.indexOf(c);
            if (c >= FIRST && c <= QUOTE) {
                masked.append(QUOTE);
            }
            masked.append(index < 0 ? c : (char) (FIRST + index));
        }
        return masked.toString();
    }

    static String show(String masked) {
        StringBuilder text = new StringBuilder(masked.length());
        boolean quoted = false;
        for (int i = 0; i < masked.length(); i++) {
            char c = masked.charAt(i);
            if (quoted || c != QUOTE) {
                text.append(!quoted && c >= FIRST && c < FIRST + HIDDEN.length() ? HIDDEN.charAt(c - FIRST) : c);
            }
            quoted = !quoted && c == QUOTE;
        }
        return text.toString();
    }
}
