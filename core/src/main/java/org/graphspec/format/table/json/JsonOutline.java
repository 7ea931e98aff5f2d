package org.graphspec.format.table.json;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.format.table.field.FieldPath;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.source.Input;
import org.jspecify.annotations.Nullable;

/** The beginning of JSON of any size, with its lists and objects cut short: enough to tell where its rows are. */
public final class JsonOutline {
    private static final int ELEMENTS_KEPT = 50;
    private static final int MEMBERS_KEPT = 200;
    private static final int VALUES_KEPT = 100_000;
    private static final int TEXT_KEPT = 200;
    private static final int PATHS_KEPT = 500;
    private static final int DEEPEST_ROWS = 8;

    /** The first values of the top level: one, or the first lines. */
    public final List<Json> top = new ArrayList<>();

    private final Map<FieldPath, List<Json>> paths = new LinkedHashMap<>();
    private final Set<FieldPath> lists = new HashSet<>();
    private final Meter meter;
    private int values;

    /** Refuses input that is not JSON. */
    public JsonOutline(Input input, Meter meter) {
        this.meter = meter;
        try (JsonCursor cursor = JsonCursor.open(input)) {
            while (top.size() < ELEMENTS_KEPT && values < VALUES_KEPT && cursor.hasNext()) {
                top.add(outline(cursor, 0));
            }
        }
        top.forEach(envelope -> collect(envelope, FieldPath.ROW));
    }

    private Json outline(JsonCursor cursor, int depth) {
        values++;
        if (cursor.peek() == JsonCursor.Kind.SCALAR) {
            Json scalar = cursor.read();
            String text = scalar.asText();
            return text == null || text.length() <= TEXT_KEPT
                    ? scalar
                    : new Json.Scalar(Value.of(text.substring(0, TEXT_KEPT)), 0, 0);
        }
        List<String> keys = new ArrayList<>();
        List<Json> parts = new ArrayList<>();
        boolean isList = cursor.peek() == JsonCursor.Kind.ARRAY;
        cursor.enter();
        for (String key = next(cursor, isList); key != null; key = next(cursor, isList)) {
            meter.checkTermination();
            if (parts.size() < (isList ? ELEMENTS_KEPT : MEMBERS_KEPT)
                    && depth < 2 * DEEPEST_ROWS
                    && values < (depth < 2 ? 2 : 1) * VALUES_KEPT) {
                keys.add(key);
                parts.add(outline(cursor, depth + 1));
            } else if (isList && depth == 0 && top.isEmpty()) {
                // Nothing of use can follow the list of rows.
                values = VALUES_KEPT;
                break;
            } else {
                cursor.skip();
            }
        }
        return isList ? new Json.Arr(parts, 0, 0) : new Json.Obj(keys, parts, 0, 0);
    }

    private static @Nullable String next(JsonCursor cursor, boolean inList) {
        return !inList ? cursor.nextKey() : cursor.hasNext() ? "" : null;
    }

    /** The rows as they are read without the option {@code rows}. */
    public List<Json> topRows() {
        return top.size() == 1 && top.get(0) instanceof Json.Arr list ? list.elements() : top;
    }

    /** The paths that {@code rows} could name, outer ones first, each with its first rows. */
    public Map<FieldPath, List<Json>> rowPaths() {
        return paths;
    }

    /** Whether the rows at one of those paths stand in a list, not in an object. */
    public boolean isList(FieldPath path) {
        return lists.contains(path);
    }

    private void collect(Json json, FieldPath path) {
        if (path.size() > DEEPEST_ROWS || (paths.size() == PATHS_KEPT && !paths.containsKey(path))) {
            return;
        }
        List<Json> parts = json instanceof Json.Arr list
                ? list.elements()
                : json instanceof Json.Obj object ? object.values() : List.of();
        if (json instanceof Json.Arr
                ? !path.isEmpty() && (parts.isEmpty() || parts.stream().anyMatch(JsonOutline::isRecord))
                : !parts.isEmpty() && parts.stream().allMatch(JsonOutline::isRecord)) {
            paths.computeIfAbsent(path, first -> new ArrayList<>()).addAll(parts);
            if (json instanceof Json.Arr) {
                lists.add(path);
            }
        }
        for (int i = 0; i < parts.size(); i++) {
            if (json instanceof Json.Obj object) {
                collect(parts.get(i), path.plus(FieldPath.of(object.keys().get(i))));
            } else if (parts.get(i) instanceof Json.Arr) {
                collect(parts.get(i), path.plus(FieldPath.of("[" + i + "]")));
            } else if (parts.get(i) instanceof Json.Obj element) {
                for (int member = 0; member < element.keys().size(); member++) {
                    collect(
                            element.values().get(member),
                            path.plus(FieldPath.of(element.keys().get(member))));
                }
            }
        }
    }

    static boolean isRecord(Json json) {
        return json instanceof Json.Obj object && !PropertyReader.isTyped(object);
    }

    /** The value of {@code rows} for a path. */
    public static String option(FieldPath path) {
        return path.isEmpty() ? "$" : path.text();
    }
}
