package org.graphspec.format.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.model.BadValue;
import org.graphspec.model.Code;
import org.graphspec.model.Option;
import org.graphspec.model.Options;
import org.graphspec.model.Refusal;
import org.graphspec.model.Texts;

/** The options of reading a table. */
final class TableOptions {
    static final Option<Object> TEMPLATE = new Option<>("template", TableOptions::template);
    static final Option<Map<String, ColumnType>> TYPES = new Option<>("types", TableOptions::types);
    static final Option<List<String>> NULL_VALUES = Option.texts("nullValues");
    static final Option<String> DECIMAL = Option.choice("decimal", ".", ",");
    static final Option<Boolean> TRIM = Option.flag("trim");

    /** Empty if the file has its own. */
    static final Option<List<String>> HEADER = new Option<>("header", TableOptions::header);

    static final Option<String> DELIMITER = new Option<>("delimiter", TableOptions::delimiter);
    static final Option<Character> QUOTE = new Option<>("quote", TableOptions::quote);
    static final Option<Integer> SKIP_ROWS = Option.number("skipRows", 0);

    static final List<Option<?>> OF_ANY_TABLE =
            List.of(TEMPLATE, TYPES, NULL_VALUES, DECIMAL, TRIM, PropertyReader.NESTED);
    static final List<Option<?>> OF_CSV = Stream.concat(
                    OF_ANY_TABLE.stream(), Stream.<Option<?>>of(HEADER, DELIMITER, QUOTE, SKIP_ROWS))
            .toList();

    /** The second half of a surrogate pair, with which no cell can start. */
    private static final char NO_QUOTE = Character.MAX_LOW_SURROGATE;

    private static final int MAX_DELIMITER_LENGTH = 8;

    private TableOptions() {}

    private static Object template(Object given) {
        return given instanceof String || given instanceof Map
                ? given
                : Option.asList(given, "a document as a map, a list or JSON text");
    }

    private static Map<String, ColumnType> types(Object given) {
        Map<String, ColumnType> types = new LinkedHashMap<>();
        Option.asMap(given, "a map such as {pages: 'integer'}").forEach((column, type) -> {
            try {
                types.put(column, ColumnType.of(type));
            } catch (BadValue e) {
                throw new Refusal(Code.BAD_OPTION, Options.place("types").key(column), e.reason());
            }
        });
        return types;
    }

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
