package org.graphspec.format.table.json;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.format.spec.ItemReader;
import org.graphspec.format.table.csv.Starter;
import org.graphspec.format.table.field.FieldPath;
import org.graphspec.model.BadValue;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.graphspec.source.Source;

/** A config to start from, for JSON that is no graph but has rows: a node for each row, and for each child in a list. */
public final class JsonStarter {
    private static final int COLUMNS_LISTED = 30;
    private static final int NODES_LISTED = 6;
    private static final int DEEPEST_COLUMN = 3;
    private static final int LONGEST_NAME = 200;
    private static final Pattern KEY_NAME = Pattern.compile("(?i)_?(id|uuid|key|no|number|code|sku|isbn|doi|login)");

    private static final Set<String> GRAPH_WORDS =
            Set.of("nodes", "rels", "props", "vertices", "edges", "relationships");
    private static final List<String> ITEM_WORDS = Stream.concat(
                    ItemReader.KEYS.stream(), Stream.of("properties", "node"))
            .toList();

    private final List<String> nodes = new ArrayList<>();
    private final List<String> relationships = new ArrayList<>();

    private JsonStarter() {}

    /** Sentences that end with the config; none if the input has no rows, is meant as a graph, or is not JSON. */
    public static Optional<String> advice(Input input, Meter meter) {
        JsonOutline outline;
        try {
            outline = new JsonOutline(input, meter);
        } catch (Refusal malformed) {
            return Optional.empty();
        }
        if (outline.topRows().stream().anyMatch(JsonStarter::looksLikeAGraph)) {
            return Optional.empty();
        }
        Optional<Map.Entry<FieldPath, List<Json>>> inner = outline.rowPaths().entrySet().stream()
                .filter(rows -> Envelopes.holdsRows(outline, rows.getKey(), rows.getValue()))
                .max(Comparator.comparingInt(rows -> Envelopes.weight(outline, rows.getKey(), rows.getValue())));
        String name = inner.map(rows -> Envelopes.tellingName(rows.getKey()))
                .filter(last -> !last.isEmpty())
                .orElse(input instanceof Source source ? source.name() : "");
        JsonStarter starter = new JsonStarter();
        boolean keyed = inner.isPresent() && !outline.isList(inner.get().getKey());
        starter.addNode(inner.map(Map.Entry::getValue).orElse(outline.topRows()), "", Starter.label(name), keyed);
        if (starter.nodes.isEmpty()) {
            return Optional.empty();
        }
        String rows = inner.map(entry -> "rows: " + Starter.literal(JsonOutline.option(entry.getKey())) + ", ")
                .orElse("");
        return Optional.of("If these are rows, they need a template, which says what nodes and relationships each"
                + " stands for. Start from this config, where match names the columns that identify a node:\n{" + rows
                + "template: {nodes: [" + String.join(", ", starter.nodes) + "]"
                + (starter.relationships.isEmpty() ? "" : ", rels: [" + String.join(", ", starter.relationships) + "]")
                + "}}");
    }

    /** A document or an item with a slip in it, which the reader of documents has better words for. */
    private static boolean looksLikeAGraph(Json json) {
        return json instanceof Json.Obj object
                && (object.keys().stream().anyMatch(key -> GRAPH_WORDS.contains(key.toLowerCase(Locale.ROOT)))
                        || object.keys().stream()
                                .allMatch(key -> Texts.nearest(key, ITEM_WORDS).isPresent()));
    }

    /** Returns the node's index, or -1 if the rows give it no column. */
    private int addNode(List<Json> rows, String each, String label, boolean keyed) {
        Map<String, List<Json>> cells = new LinkedHashMap<>();
        rows.forEach(row -> collect(row, "", 1, cells));
        List<String> columns = cells.keySet().stream()
                .filter(name -> isColumn(name, cells))
                .limit(COLUMNS_LISTED)
                .toList();
        if ((columns.isEmpty() && !keyed) || nodes.size() == NODES_LISTED) {
            return -1;
        }
        Optional<String> key = columns.stream()
                .filter(name -> identifies(cells.getOrDefault(name, List.of()), rows.size(), each.isEmpty()))
                .filter(name -> each.isEmpty() || KEY_NAME.matcher(name).matches())
                .min(Comparator.comparing(name -> !KEY_NAME.matcher(name).matches()));
        List<String> listed = new ArrayList<>(keyed ? List.of("$key") : List.of());
        listed.addAll(columns);
        int index = nodes.size();
        nodes.add("{" + (each.isEmpty() ? "" : "each: " + Starter.literal(each) + ", ") + "labels: ["
                + Starter.literal(label) + "], columns: "
                + listed.stream().map(Starter::literal).collect(Collectors.joining(", ", "[", "]"))
                + (keyed ? Optional.of("$key") : key)
                        .map(name -> ", match: [" + Starter.literal(name) + "]")
                        .orElse("")
                + "}");
        cells.forEach((name, values) -> addChildren(index, each.isEmpty() ? name : each + "." + name, values));
        return index;
    }

    private void addChildren(int parent, String each, List<Json> lists) {
        List<Json> children = lists.stream()
                .flatMap(list -> list instanceof Json.Arr array ? array.elements().stream() : Stream.of(list))
                .filter(child -> !child.isNull())
                .toList();
        if (children.isEmpty() || !children.stream().allMatch(JsonOutline::isRecord)) {
            return;
        }
        String label = Starter.label(Envelopes.lastName(FieldPath.of(each)));
        int child = addNode(children, each, label, false);
        if (child >= 0) {
            relationships.add("{start: " + parent + ", end: " + child + ", type: "
                    + Starter.literal("HAS_" + label.toUpperCase(Locale.ROOT)) + "}");
        }
    }

    /** Gathers the values of a row by their paths, going into objects but not into lists. */
    private static void collect(Json row, String prefix, int depth, Map<String, List<Json>> cells) {
        if (!(row instanceof Json.Obj object)) {
            return;
        }
        for (int i = 0; i < object.keys().size(); i++) {
            String name = prefix + object.keys().get(i);
            Json value = object.values().get(i);
            if (JsonOutline.isRecord(value) && depth < DEEPEST_COLUMN) {
                collect(value, name + ".", depth + 1, cells);
            } else if (!name.isEmpty() && Texts.printable(name, LONGEST_NAME).equals(name) && !name.endsWith("*")) {
                cells.computeIfAbsent(name, first -> new ArrayList<>())
                        .add(JsonOutline.isRecord(value) ? new Json.Unstorable("", null, 0, 0) : value);
            }
        }
    }

    /** Whether it can be stored in every row. A null may stand for an object, so nulls alone do not show that. */
    private static boolean isColumn(String name, Map<String, List<Json>> cells) {
        List<Json> values = cells.getOrDefault(name, List.of());
        try {
            values.forEach(PropertyReader::value);
        } catch (BadValue unstorable) {
            return false;
        }
        return values.stream()
                        .anyMatch(value -> !value.isNull()
                                && !(value instanceof Json.Arr list
                                        && list.elements().isEmpty()))
                && cells.keySet().stream().noneMatch(other -> other.startsWith(name + "."));
    }

    /** A child may come again under another row. */
    private static boolean identifies(List<Json> values, int rows, boolean once) {
        return values.size() == rows
                && values.stream().allMatch(value -> value instanceof Json.Scalar && !value.isNull())
                && (!once
                        || values.stream().map(PropertyReader::value).distinct().count() == rows);
    }
}
