package org.graphspec.format.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.model.BadValue;
import org.graphspec.model.Code;
import org.graphspec.model.Option;
import org.graphspec.model.Options;
import org.graphspec.model.Refusal;

/** The options that say how cells become values. */
final class CellOptions {
    static final Option<Map<String, ColumnType>> TYPES = new Option<>("types", CellOptions::types);
    static final Option<List<String>> NULL_VALUES = Option.texts("nullValues");
    static final Option<String> DECIMAL = Option.choice("decimal", ".", ",");
    static final Option<Boolean> TRIM = Option.flag("trim");

    private CellOptions() {}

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
}
