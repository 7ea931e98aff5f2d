package org.graphspec.format.graph.json;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.graphspec.format.graph.identity.DefaultNames;
import org.graphspec.format.graph.identity.Fields;
import org.graphspec.format.graph.identity.Ids;
import org.graphspec.format.graph.identity.Layout;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.item.End;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.source.Input;
import org.jspecify.annotations.Nullable;

/** The elements of Cytoscape.js, in one list or under nodes and edges, with or without the object around them. */
public record CytoscapeLayout(Input input, DefaultNames defaults) implements Layout {
    private static final List<String> ABOUT_THE_FILE =
            List.of("format_version", "generated_by", "target_cytoscapejs_version", "directed", "multigraph");

    @Override
    public void walk(Visitor visitor) {
        Walk walk = new Walk(visitor, defaults);
        try (JsonCursor cursor = JsonCursor.open(input)) {
            walk.elements(cursor, "");
            Walks.requireEnd(cursor);
        }
        walk.dropped.report(visitor, "Only an element's data and classes are.");
    }

    private static final class Walk {
        private final Visitor visitor;
        private final DefaultNames defaults;
        private final Dropped dropped = new Dropped();
        private int nodes;

        Walk(Visitor visitor, DefaultNames defaults) {
            this.visitor = visitor;
            this.defaults = defaults;
        }

        void elements(JsonCursor cursor, String path) {
            if (cursor.peek() == JsonCursor.Kind.ARRAY) {
                Walks.list(cursor, path, (fields, name) -> element(fields, null));
                return;
            }
            Place parent = Place.of(path);
            Walks.enterObject(cursor, parent);
            for (String key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
                String group = key;
                if (key.equals("nodes") || key.equals("edges")) {
                    Walks.list(cursor, parent.key(key), (fields, name) -> element(fields, group));
                } else if (key.equals("elements") && path.isEmpty()) {
                    elements(cursor, key);
                } else if (ABOUT_THE_FILE.contains(key)) {
                    cursor.skip();
                } else {
                    Walks.leaveOut(key, cursor, parent, visitor);
                }
            }
        }

        private void element(Fields element, @Nullable String list) {
            String group = element.text("group", element.take("group"));
            Fields data = element.inside("data");
            Json classes = element.take("classes");
            dropped.addRest(element);
            if (group == null) {
                boolean hasEnds =
                        data.whole().get("source") != null && data.whole().get("target") != null;
                group = list != null ? list : hasEnds ? "edges" : "nodes";
            }
            if (group.equals("edges")) {
                End start = Walks.end(data, "source");
                End end = Walks.end(data, "target");
                // NetworkX writes no id, and a key in a multigraph.
                String key = data.whole().get("id") != null ? "id" : "key";
                visitor.edge(
                        new Edge(data, start, defaults.type(), end, properties(data, classes), null, key, List.of()));
                return;
            }
            if (!group.equals("nodes")) {
                element.report(Code.BAD_VALUE, "group", "this is neither 'nodes' nor 'edges'. Give one of them.");
            }
            String id = requireNonNullElse(data.id("id", data.whole().get("id")), Ids.ofPosition(nodes));
            nodes++;
            visitor.node(new Node(data, "", id, defaults.labels(), false, properties(data, classes)));
        }

        private Json.Obj properties(Fields data, @Nullable Json classes) {
            Json.Obj properties = data.rest();
            String text = classes == null ? null : classes.asText();
            if (classes == null || Dropped.isEmpty(classes) || (text != null && text.isBlank())) {
                return properties;
            }
            if (properties.keys().contains("classes")) {
                dropped.add("classes", classes.at(data.place()));
            } else if (text == null) {
                Fields.put(properties, "classes", classes);
            } else {
                List<Json> names = Stream.of(text.strip().split("\\s+"))
                        .<Json>map(name -> new Json.Scalar(Value.of(name), classes.line(), classes.column()))
                        .toList();
                Fields.put(properties, "classes", new Json.Arr(names, classes.line(), classes.column()));
            }
            return properties;
        }
    }
}
