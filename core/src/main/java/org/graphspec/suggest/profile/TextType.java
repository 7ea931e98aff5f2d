package org.graphspec.suggest.profile;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.graphspec.format.table.cell.Ambiguous;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.cell.CellReader;
import org.graphspec.format.table.cell.ColumnType;
import org.graphspec.model.BadValue;
import org.graphspec.option.Options;
import org.jspecify.annotations.Nullable;

/** The types that text may spell, the likeliest first. What passes here, an import reads. */
enum TextType {
    INTEGER("integer", TextType::isInteger),
    /** As pandas writes integers beside a missing value. */
    WHOLE("integer", text -> isInteger(text.endsWith(".0") ? text.substring(0, text.length() - 2) : text)),
    FLOAT("float", number("-?(?:(?:0|[1-9]\\d*+)?\\.\\d++(?:[eE][-+]?\\d{1,2})?|\\d[eE][-+]\\d{1,2})")),
    COMMA_FLOAT("float", number("-?(?:0|[1-9]\\d*+),\\d++")),
    /** {@code 1,234}, which is either. */
    COMMA_OR_THOUSANDS("float", number("-?[1-9]\\d{0,2},\\d{3}")),
    BOOLEAN("boolean", matching("(?i)true|false|yes|no")),
    COMPACT_DATE("date", matching("(?:19|20)\\d{6}")),
    DATE("date", matching("\\d{4}[-/]\\d\\d?[-/]\\d\\d?|\\d\\d? \\p{L}{3,9} \\d{4}|\\p{L}{3,9} \\d\\d?, \\d{4}")),
    LOCAL_DATE_TIME("localdatetime", matching("\\d{4}[-/]\\d\\d?[-/]\\d\\d?(?:[T ][\\d:.]++)?")),
    DATE_TIME("datetime", matching("\\d{4}-\\d\\d-\\d\\d[T ][\\d:.]++ ?(?:Z|UTC|[-+][\\d:]++)(?:\\[.+])?")),
    LOCAL_TIME("localtime", matching("\\d\\d:\\d\\d:\\d\\d(?:\\.\\d++)?")),
    DAY_FIRST("date", "d/M/yyyy"),
    MONTH_FIRST("date", "M/d/yyyy"),
    DOTTED("date", "d.M.yyyy"),
    DAY_FIRST_TIME("localdatetime", "d/M/yyyy H:mm[:ss]"),
    MONTH_FIRST_TIME("localdatetime", "M/d/yyyy H:mm[:ss]"),
    DOTTED_TIME("localdatetime", "d.M.yyyy H:mm[:ss]"),
    POINT("point", text -> text.startsWith("POINT") || text.startsWith("SRID=")),
    INTEGERS(
            listOf("integer"),
            matching("\\[[-\\d, ]*+]")
                    .and(Pattern.compile("\\b0\\d").asPredicate().negate())),
    FLOATS(listOf("float"), matching("\\[[-+\\d.eE, ]*+]")),
    TEXTS(listOf("string"), text -> text.equals("[]") || text.startsWith("['") || text.startsWith("[\""));

    private static final int EXACT_DIGITS = 15;

    /** Maps here are never changed. */
    @SuppressWarnings("ImmutableEnumChecker")
    final Object type;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Predicate<String> gate;

    TextType(Object type, Predicate<String> gate) {
        this.type = type;
        this.gate = gate;
    }

    TextType(String type, String pattern) {
        this(typeWith(type, "pattern", pattern), matching("\\d\\d?[./]\\d\\d?[./]\\d{4}(?: .*)?"));
    }

    static Map<String, Object> typeWith(String type, String key, Object value) {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("type", type);
        map.put(key, value);
        return map;
    }

    private static Map<String, Object> listOf(String type) {
        return typeWith(type, "list", true);
    }

    private static Predicate<String> matching(String regex) {
        return Pattern.compile(regex).asMatchPredicate();
    }

    private static Predicate<String> number(String regex) {
        Predicate<String> fraction = matching(regex);
        return text -> isInteger(text) ? text.length() <= EXACT_DIGITS : text.length() < 40 && fraction.test(text);
    }

    /** Only in the one spelling that an integer prints as, so that {@code 007} and {@code +31} stay text. */
    static boolean isInteger(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int digits = text.length() - start;
        if (digits == 0 || digits > 19 || (text.charAt(start) == '0' && text.length() > 1)) {
            return false;
        }
        for (int i = start; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return digits < 19 || text.substring(start).compareTo(Long.toString(Long.MAX_VALUE)) <= 0;
    }

    boolean isNumber() {
        return compareTo(COMMA_OR_THOUSANDS) <= 0;
    }

    /** The reader that {@code readers} has for it is made at first need. */
    boolean fits(String text, Map<TextType, CellReader> readers) {
        if (!gate.test(text)) {
            return false;
        }
        if (isNumber() || this == BOOLEAN) {
            return true;
        }
        try {
            readers.computeIfAbsent(this, spelling -> reader(type, Options.NONE))
                    .read(text, true);
            return true;
        } catch (BadValue | Ambiguous e) {
            return false;
        }
    }

    static CellReader reader(@Nullable Object type, Options options) {
        if (type == null) {
            return new CellReader(ColumnType.UNTYPED, options, false);
        }
        Map<String, ColumnType> parsed = CellOptions.TYPES.parser().apply(Map.of("", type));
        return new CellReader(parsed.getOrDefault("", ColumnType.UNTYPED), options, false);
    }
}
