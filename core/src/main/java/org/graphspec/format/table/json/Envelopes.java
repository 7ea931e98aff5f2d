package org.graphspec.format.table.json;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.graphspec.format.json.Json;
import org.graphspec.format.table.field.FieldPath;

/** Guesses whether the objects at the top of JSON are its rows, or only hold them. */
final class Envelopes {
    /** What envelopes call their rows, which says nothing of what these are. */
    static final Set<String> PLAIN_WORDS =
            Set.of("data", "results", "result", "items", "records", "rows", "value", "hits", "docs", "content");

    private static final Set<String> PAGING_WORDS = Set.of(
            ("page pages paging pagination next prev previous cursor token scroll offset skip start limit size total count more"
                            + " link links meta metadata etag request took status ok success error errors")
                    .split(" "));
    private static final Pattern ID = Pattern.compile("(?i:_?id)|\\p{L}+(_id|Id|ID)");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private Envelopes() {}

    /** One object is an envelope; several must look like saved pages. */
    static boolean holdsRows(JsonOutline outline, FieldPath path, List<Json> rows) {
        boolean alone = outline.top.size() == 1
                && (outline.top.get(0) instanceof Json.Obj || (!path.isEmpty() && path.position(0) >= 0));
        return !rows.isEmpty()
                && (outline.isList(path) ? alone || arePages(outline.topRows(), path) : alone && areAlike(rows));
    }

    /** Orders have {@code items} too, but unlike pages they differ in more than their paging. */
    private static boolean arePages(List<Json> objects, FieldPath path) {
        if (!PLAIN_WORDS.contains(lastName(path))) {
            return false;
        }
        Map<FieldPath, Set<Object>> beside = new HashMap<>();
        FieldPath rows = path.withoutPositions();
        objects.forEach(object -> gatherBeside(object, FieldPath.ROW, rows, beside));
        return beside.values().stream().allMatch(values -> objects.size() > 1 && values.size() == 1);
    }

    /** The members that neither lead to the rows nor speak of paging, each with its different values. */
    private static void gatherBeside(Json json, FieldPath at, FieldPath rows, Map<FieldPath, Set<Object>> beside) {
        if (json instanceof Json.Arr list) {
            list.elements().forEach(element -> gatherBeside(element, at, rows, beside));
        } else if (json instanceof Json.Obj object) {
            for (int i = 0; i < object.keys().size(); i++) {
                String key = object.keys().get(i);
                FieldPath member = at.plus(FieldPath.of(key));
                Json value = object.values().get(i);
                if (rows.startsWith(member)) {
                    if (member.size() < rows.size()) {
                        gatherBeside(value, member, rows, beside);
                    }
                } else if (!speaksOfPaging(key)) {
                    beside.computeIfAbsent(member, first -> new HashSet<>()).add(withoutPlaces(value));
                }
            }
        }
    }

    private static boolean speaksOfPaging(String key) {
        return WORD_BREAK.splitAsStream(key).anyMatch(word -> PAGING_WORDS.contains(word.toLowerCase(Locale.ROOT)));
    }

    private static Object withoutPlaces(Json json) {
        if (json instanceof Json.Obj object) {
            return List.of(object.keys(), withoutPlaces(new Json.Arr(object.values(), 0, 0)));
        }
        if (json instanceof Json.Arr list) {
            return list.elements().stream().map(Envelopes::withoutPlaces).toList();
        }
        return json instanceof Json.Scalar scalar ? scalar.value() : json;
    }

    private static boolean areAlike(List<Json> rows) {
        return rows.size() > 1
                && rows.stream()
                                .map(row -> row instanceof Json.Obj object ? Set.copyOf(object.keys()) : Set.of())
                                .distinct()
                                .count()
                        <= (rows.size() + 1) / 2;
    }

    /** The most cells win, but children never against the rows that hold them. */
    static int weight(JsonOutline outline, FieldPath path, List<Json> rows) {
        boolean isChild = outline.rowPaths().entrySet().stream()
                .anyMatch(outer -> outer.getKey().size() < path.size()
                        && path.startsWith(outer.getKey())
                        && holdsRows(outline, outer.getKey(), outer.getValue()));
        return isChild
                ? 0
                : rows.stream()
                        .mapToInt(row ->
                                row instanceof Json.Obj object ? object.keys().size() : 0)
                        .sum();
    }

    /** An envelope has no id of its own, except in JSON-RPC. */
    static boolean isOneRecord(JsonOutline outline) {
        return outline.top.size() == 1
                && outline.top.get(0) instanceof Json.Obj object
                && object.get("jsonrpc") == null
                && object.keys().stream()
                        .anyMatch(key -> ID.matcher(key).matches()
                                && !speaksOfPaging(key)
                                && object.get(key) instanceof Json.Scalar);
    }

    /** What the rows are called: in {@code tracks.items} and {@code issues.edges}, by the outer name. May be empty. */
    static String tellingName(FieldPath path) {
        String last = lastName(path);
        FieldPath names = path.withoutPositions();
        String outer = names.size() > 1 ? lastName(names.parent()) : "";
        if ((PLAIN_WORDS.contains(last) || last.matches("edges|nodes"))
                && outer.endsWith("s")
                && !PLAIN_WORDS.contains(outer)) {
            return outer;
        }
        return PLAIN_WORDS.contains(last) ? "" : last;
    }

    static String lastName(FieldPath path) {
        FieldPath names = path.withoutPositions();
        return names.isEmpty() ? "" : names.after(names.size() - 1).text();
    }
}
