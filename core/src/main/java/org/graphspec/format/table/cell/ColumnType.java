package org.graphspec.format.table.cell;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.graphspec.model.BadValue;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the {@code types} option.
 *
 * @param split what separates the elements of a list, or null for one value
 */
public record ColumnType(
        Kind kind,
        @Nullable TimePattern pattern,
        @Nullable ZoneId timezone,
        @Nullable String split) {
    public static final ColumnType UNTYPED = new ColumnType(Kind.ANY, null, null, null);

    private static final List<String> KEYS = List.of("type", "pattern", "timezone", "split");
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

    /** @throws BadValue if this is neither a type's name nor a map of its settings */
    static ColumnType of(Object given) {
        if (given instanceof String name) {
            return new ColumnType(kind(name), null, null, null);
        }
        Map<String, String> settings = new HashMap<>();
        Option.asMap(given, "a type's name, or a map such as {type: 'date', pattern: 'd/M/yyyy'}")
                .forEach((key, value) -> {
                    if (!KEYS.contains(key)) {
                        throw new BadValue("unknown key " + Texts.quote(key) + ". " + Texts.suggest(key, KEYS));
                    }
                    settings.put(key, Option.as(String.class, value, "a string as " + key));
                });
        Kind kind = kind(settings.getOrDefault("type", "string"));
        String pattern = settings.get("pattern");
        String timezone = settings.get("timezone");
        String split = settings.get("split");
        if (pattern != null && !kind.isTemporal()) {
            throw new BadValue("a pattern is for dates and times, not for the type " + kind.id()
                    + ". Change the type, or leave the pattern out.");
        }
        if (split != null && (split.isEmpty() || kind == Kind.BASE64)) {
            throw new BadValue("this cannot be split into a list. Give a separator such as ';', on a type other"
                    + " than base64.");
        }
        return new ColumnType(
                kind,
                pattern == null ? null : new TimePattern(pattern),
                timezone == null ? null : zone(timezone, kind),
                split);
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
