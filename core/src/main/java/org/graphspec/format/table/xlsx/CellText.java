package org.graphspec.format.table.xlsx;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphspec.problem.Place;
import org.graphspec.source.blob.Limits;
import org.xml.sax.helpers.DefaultHandler;

/** Gathers the text of one cell or shared string: its value, or its runs without their phonetic readings. */
abstract class CellText extends DefaultHandler {
    /** How a character is written that XML cannot hold, such as a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final StringBuilder text = new StringBuilder();
    private boolean gathering;
    private boolean phonetic;

    /** Where the text stands. */
    abstract Place place();

    void enter(String element) {
        phonetic |= element.equals("rPh");
        gathering = !phonetic && (element.equals("v") || element.equals("t"));
    }

    void leave(String element) {
        gathering = false;
        phonetic &= !element.equals("rPh");
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (gathering) {
            if (length > Limits.MAX_STRING_LENGTH - text.length()) {
                throw Limits.tooLong("a cell", place());
            }
            text.append(characters, start, length);
        }
    }

    void clear() {
        text.setLength(0);
    }

    String text() {
        return unescape(text.toString());
    }

    static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(escape.group(1)))))
                : text;
    }
}
