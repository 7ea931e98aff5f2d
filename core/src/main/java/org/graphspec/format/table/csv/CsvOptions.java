package org.graphspec.format.table.csv;

import java.util.List;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;

/** The options that say how text is split into rows and cells. */
public final class CsvOptions {
    /** Empty if the file has its own. */
    public static final Option<List<String>> HEADER = new Option<>("header", CsvOptions::header);

    public static final Option<String> DELIMITER = new Option<>("delimiter", CsvOptions::delimiter);
    public static final Option<Character> QUOTE = new Option<>("quote", CsvOptions::quote);
    public static final Option<Integer> SKIP_ROWS = Option.number("skipRows", 0);
    public static final Option<String> RAGGED = Option.choice("ragged", "fail", "pad", "cut");

    /** The second half of a surrogate pair, with which no cell can start. */
    private static final char NO_QUOTE = Character.MAX_LOW_SURROGATE;

    private static final int MAX_DELIMITER_LENGTH = 8;

    private CsvOptions() {}

    private static List<String> header(Object given) {
        if (given.equals(true)) {
            return List.of();
        }
        List<String> names = given.equals(false) ? List.of() : Option.asTexts(given);
        if (names.isEmpty()) {
            throw new BadValue(
                    "a file without a header needs names for its columns. Give a list such as" + " ['id', 'name'].");
        }
        return names;
    }

    private static String delimiter(Object given) {
        String text = Option.as(String.class, given, "a string such as ';'");
        if (text.isEmpty() || text.length() > MAX_DELIMITER_LENGTH || hasLineEnd(text)) {
            throw new BadValue(Texts.quote(text) + " cannot separate cells. Give 1 to " + MAX_DELIMITER_LENGTH
                    + " characters without a line end, such as ';'.");
        }
        return text.equals("\\t") || text.equalsIgnoreCase("tab") ? "\t" : text;
    }

    private static Character quote(Object given) {
        String text = Option.as(String.class, given, "one character");
        if (text.length() > 1 || hasLineEnd(text)) {
            throw new BadValue(
                    Texts.quote(text) + " cannot quote cells. Give one character, or '' if no cell is quoted.");
        }
        return text.isEmpty() ? NO_QUOTE : text.charAt(0);
    }

    private static boolean hasLineEnd(String text) {
        return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
    }
}
