package org.graphspec.format.graph.csv;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Whose header it is, which decides how its fields and cells are spelt. */
enum HeaderStyle {
    ADMIN,
    NEPTUNE,
    APOC;

    private static final Pattern ADMIN_MARK = Pattern.compile(
            "(?:(?i::(?:START_|END_)?ID)|:LABEL|^(?i::label))\\s*+(?:\\([^()]*+\\)\\s*+)?(?:\\{[^{}]*+})?$");

    /** Null if these are the names of a plain table. */
    static @Nullable HeaderStyle of(List<String> names) {
        List<String> bare = names.stream()
                .map(name -> name.endsWith(":id") || name.endsWith(":label")
                        ? name.substring(0, name.lastIndexOf(':'))
                        : name)
                .toList();
        if (bare.containsAll(List.of("_id", "_labels")) || bare.containsAll(List.of("_start", "_end", "_type"))) {
            return APOC;
        }
        if (names.contains("~id") || names.contains("~from")) {
            return NEPTUNE;
        }
        return names.stream().anyMatch(name -> ADMIN_MARK.matcher(name).find()) ? ADMIN : null;
    }
}
