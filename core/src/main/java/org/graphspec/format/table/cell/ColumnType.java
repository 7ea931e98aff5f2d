package org.graphspec.format.table.cell;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.graphspec.format.table.cell.notation.Points;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the {@code types} option.
 *
 * @param split what separates the elements of a list, or null for one value
 * @param printedList whether a cell is a list in brackets
 * @param axes the columns that this one is made of, or null if it is the table's own
 */
public record ColumnType(
        Kind kind,
        @Nullable TimePattern pattern,
        @Nullable ZoneId timezone,
        @Nullable String split,
        boolean printedList,
        LetterCase letterCase,
        @Nullable Points axes) {
    public static final ColumnType UNTYPED = plain(Kind.ANY);

    private static final List<String> KEYS = List.of(
            "type", "pattern", "timezone", "split", "list", "case", "latitude", "longitude", "height", "x", "y", "z");
    private static final Map<String, String> SYNONYMS =
            Map.of("int", "integer", "long", "integer", "double", "float", "bool", "boolean");

    enum Kind {
        STRING,
        INTEGER,
        FLOAT,
        BOOLEAN,
        DATE,
        DATETIME,
        LOCALDATETIME,
        TIME,
        LOCALTIME,
        DURATION,
        POINT,
        BASE64,
        JSON,
        /** Of a column that has no entry: text, or whatever JSON made it. */
        ANY;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean hasDate() {
            return this == DATE || this == DATETIME || this == LOCALDATETIME;
        }

        boolean isTemporal() {
            return hasDate() || this == TIME || this == LOCALTIME;
        }

        boolean hasZone() {
            return this == DATETIME || this == TIME;
        }
    }

    enum LetterCase {
        KEPT,
        LOWER,
        UPPER
    }

    /** Whether paths reach into its cells. */
    public boolean isString() {
        return kind == Kind.STRING;
    }

    public boolean isJson() {
        return kind == Kind.JSON;
    }

    public boolean isPoint() {
        return kind == Kind.POINT;
    }

    public boolean isList() {
        return split != null || printedList;
    }

    /** For a point that is made of other columns, those; else none. */
    public List<String> sources() {
        return axes == null ? List.of() : axes.columns();
    }

    /** The type of its lists' elements. */
    ColumnType element() {
        return new ColumnType(kind, pattern, timezone, null, false, letterCase, axes);
    }

    private static ColumnType plain(Kind kind) {
        return new ColumnType(kind, null, null, null, false, LetterCase.KEPT, null);
    }

    /** Throws {@link BadValue} if this is neither a type's name nor a map of its settings. */
    public static ColumnType of(Object given) {
        if (given instanceof String name) {
            return plain(kind(name));
        }
        Map<String, Object> entries =
                Option.asMap(given, "a type's name, or a map such as {type: 'date', pattern: 'd/M/yyyy'}");
        Map<String, String> settings = new HashMap<>();
        Map<String, String> axes = new HashMap<>();
        entries.forEach((key, value) -> {
            if (!KEYS.contains(key)) {
                throw new BadValue("unknown key " + Texts.quote(key) + ". " + Texts.suggest(key, KEYS));
            }
            if (!key.equals("list")) {
                (Points.isAxis(key) ? axes : settings).put(key, Option.as(String.class, value, "a string as " + key));
            }
        });
        Kind kind = kind(settings.getOrDefault("type", axes.isEmpty() ? "string" : "point"));
        String pattern = settings.get("pattern");
        String timezone = settings.get("timezone");
        String split = settings.get("split");
        boolean list = Option.as(Boolean.class, entries.getOrDefault("list", false), "list as true or false");
        if (pattern != null && !kind.isTemporal()) {
            throw new BadValue("a pattern is for dates and times, not for the type " + kind.id()
                    + ". Change the type, or leave the pattern out.");
        }
        checkList(kind, split, list);
        if (!axes.isEmpty() && (kind != Kind.POINT || split != null || list)) {
            throw new BadValue("other columns can only make one point. Give the type point, without split or list.");
        }
        return new ColumnType(
                kind,
                pattern == null ? null : new TimePattern(pattern),
                timezone == null ? null : zone(timezone, kind),
                split,
                list,
                letterCase(settings.get("case"), kind),
                axes.isEmpty() ? null : Points.ofColumns(axes));
    }

    private static void checkList(Kind kind, @Nullable String split, boolean list) {
        if (split != null && split.isEmpty()) {
            throw new BadValue("this cannot be split into a list. Give a separator such as ';'.");
        }
        if (split != null && list) {
            throw new BadValue("a list is read in one way. Keep list: true for cells in brackets, or else split.");
        }
        if ((split != null || list) && (kind == Kind.BASE64 || kind == Kind.JSON)) {
            throw new BadValue("there is no list of the type " + kind.id() + ". Leave split and list out.");
        }
    }

    private static LetterCase letterCase(@Nullable String given, Kind kind) {
        if (given == null) {
            return LetterCase.KEPT;
        }
        if (kind != Kind.STRING) {
            throw new BadValue("case is for strings, not for the type " + kind.id() + ". Leave it out.");
        }
        return switch (given) {
            case "lower" -> LetterCase.LOWER;
            case "upper" -> LetterCase.UPPER;
            default -> throw new BadValue("unknown case " + Texts.quote(given) + ". Use 'lower' or 'upper'.");
        };
    }

    private static Kind kind(String given) {
        String lower = given.toLowerCase(Locale.ROOT);
        List<String> ids = Stream.of(Kind.values())
                .filter(kind -> kind != Kind.ANY)
                .map(Kind::id)
                .toList();
        int index = ids.indexOf(SYNONYMS.getOrDefault(lower, lower));
        if (index < 0) {
            throw new BadValue("unknown type " + Texts.quote(given) + ". " + Texts.suggest(given, ids));
        }
        return Kind.values()[index];
    }

    private static ZoneId zone(String name, Kind kind) {
        if (!kind.hasZone()) {
            throw new BadValue("the type " + kind.id() + " has no time zone. Use datetime or time, or leave it out.");
        }
        ZoneId zone;
        try {
            zone = ZoneId.of(name).normalized();
        } catch (DateTimeException e) {
            throw new BadValue("unknown timezone " + Texts.quote(name) + ". Write it like Europe/Paris or +01:00.");
        }
        if (kind == Kind.TIME && !(zone instanceof ZoneOffset)) {
            throw new BadValue("a time without a date needs a fixed offset. Write the timezone like +01:00.");
        }
        return zone;
    }
}
