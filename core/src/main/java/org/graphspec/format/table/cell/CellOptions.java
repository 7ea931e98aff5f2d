package org.graphspec.format.table.cell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphspec.model.BadValue;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;

/** The options that say how cells become values. */
public final class CellOptions {
    public static final Option<Map<String, ColumnType>> TYPES = new Option<>("types", CellOptions::types);
    public static final Option<List<String>> NULL_VALUES = Option.texts("nullValues");
    public static final Option<String> DECIMAL = Option.choice("decimal", ".", ",");
    public static final Option<Boolean> TRIM = Option.flag("trim");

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
