package org.graphspec.format.graph.csv;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;

/**
 * One cell of a header: {@code name:type(group)[]{settings}}.
 *
 * @param text as the file has it
 * @param name the property that it is stored as; empty for none
 * @param type in lower case; empty if none is declared
 * @param group the space of an id; empty for the global one
 * @param settings with their keys in lower case
 */
record HeaderField(
        String text, Role role, String name, String type, boolean array, String group, Map<String, String> settings) {
    enum Role {
        PROPERTY,
        ID,
        LABEL,
        START_ID,
        END_ID,
        TYPE,
        IGNORE,
        ACTION,
        REMOVAL
    }

    static final List<String> INTEGERS = List.of("int", "long", "short", "byte", "integer");

    private static final List<String> TYPES = Stream.concat(
                    INTEGERS.stream(),
                    Stream.of(
                            "float",
                            "double",
                            "boolean",
                            "bool",
                            "char",
                            "string",
                            "point",
                            "date",
                            "localtime",
                            "time",
                            "localdatetime",
                            "datetime",
                            "duration",
                            "vector"))
            .toList();

    private static final Map<String, Role> KEYWORDS = Map.of(
            "id", Role.ID,
            "label", Role.LABEL,
            "+label", Role.LABEL,
            "start_id", Role.START_ID,
            "end_id", Role.END_ID,
            "type", Role.TYPE,
            "ignore", Role.IGNORE,
            "action", Role.ACTION,
            "-label", Role.REMOVAL,
            "-property", Role.REMOVAL);
    private static final Map<String, Role> OF_NEPTUNE =
            Map.of("~id", Role.ID, "~label", Role.LABEL, "~from", Role.START_ID, "~to", Role.END_ID);
    private static final Map<String, Role> OF_APOC = Map.of(
            "_id", Role.ID, "_labels", Role.LABEL, "_start", Role.START_ID, "_end", Role.END_ID, "_type", Role.TYPE);

    /** Neptune puts a cardinality where an id has its group, before or after the brackets, and escapes a name's colon. */
    private static final Pattern TYPED =
            Pattern.compile("(?<!\\\\):\\s*+([-+\\w]++)(\\[])?\\s*+(?:\\(([^()]*+)\\))?(\\[])?$");

    private static final Pattern TYPED_END =
            Pattern.compile("(:(?:START|END)_ID(?:\\([^()]*+\\))?):\\w++$", Pattern.CASE_INSENSITIVE);

    /** Throws {@link BadValue} for an unknown type or malformed settings. */
    static HeaderField parse(String text, HeaderStyle style) {
        if (style == HeaderStyle.NEPTUNE && OF_NEPTUNE.containsKey(text)) {
            return plain(text, OF_NEPTUNE.get(text), text.equals("~id") ? "id" : "", "");
        }
        int brace = text.endsWith("}") ? text.lastIndexOf('{') : -1;
        Map<String, String> settings = brace < 0 ? Map.of() : MapText.parse(text.substring(brace));
        String rest = TYPED_END
                .matcher(brace < 0 ? text : text.substring(0, brace).strip())
                .replaceFirst("$1");
        Matcher typed = TYPED.matcher(rest);
        if (!typed.find()) {
            Role role = rest.isEmpty() ? Role.IGNORE : Role.PROPERTY;
            return new HeaderField(text, role, rest.replace("\\:", ":"), "", false, "", settings);
        }
        String name = rest.substring(0, typed.start()).replace("\\:", ":");
        String word = typed.group(1).toLowerCase(Locale.ROOT);
        String group = Objects.requireNonNullElse(typed.group(3), "");
        Role role = KEYWORDS.getOrDefault(word, Role.PROPERTY);
        if (role == Role.ID) {
            String type = settings.getOrDefault("id-type", "string").toLowerCase(Locale.ROOT);
            return new HeaderField(text, role, name, known(type, text), false, group, settings);
        }
        if (role != Role.PROPERTY) {
            return new HeaderField(text, role, "", "", false, group, settings);
        }
        String type = known(word, text);
        if (name.isEmpty()) {
            throw new BadValue("the property has no name. Put one before the colon, or write :IGNORE.");
        }
        return new HeaderField(text, role, name, type, typed.group(2) != null || typed.group(4) != null, "", settings);
    }

    /** APOC declares types only under {@code useTypes}; otherwise a colon is part of the name. */
    static HeaderField parseApoc(String text, boolean typed) {
        int colon = typed ? text.lastIndexOf(':') : -1;
        String name = colon < 0 ? text : text.substring(0, colon);
        String type = colon < 0 ? "" : text.substring(colon + 1).toLowerCase(Locale.ROOT);
        if (OF_APOC.containsKey(name) || text.isEmpty()) {
            return plain(text, OF_APOC.getOrDefault(name, Role.IGNORE), "", "");
        }
        return TYPES.contains(type) ? plain(text, Role.PROPERTY, name, type) : plain(text, Role.PROPERTY, text, "");
    }

    /** The same column in another role, and no longer stored. */
    HeaderField as(Role other) {
        return new HeaderField(text, other, "", type, array, group, settings);
    }

    private static HeaderField plain(String text, Role role, String name, String type) {
        return new HeaderField(text, role, name, type, false, "", Map.of());
    }

    private static String known(String type, String text) {
        if (!TYPES.contains(type)) {
            throw new BadValue("unknown type " + Texts.quote(type) + ". " + Texts.suggest(type, TYPES)
                    + " If the colon is part of the name, write " + Texts.quote(text + ":string") + ".");
        }
        return type;
    }
}
