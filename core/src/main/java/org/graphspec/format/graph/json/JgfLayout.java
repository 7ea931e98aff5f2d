package org.graphspec.format.graph.json;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graphspec.format.graph.identity.DefaultNames;
import org.graphspec.format.graph.identity.Fields;
import org.graphspec.format.graph.identity.Layout;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.item.End;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;
import org.jspecify.annotations.Nullable;

/** JSON Graph Format: version 1 has a list of nodes, version 2 a map by id. */
public record JgfLayout(Input input, DefaultNames defaults) implements Layout {
    @Override
    public boolean digestsWholeItems() {
        return true;
    }

    @Override
    public void walk(Visitor visitor) {
        Walks.document(input, (key, cursor) -> {
            if (key.equals("graph")) {
                graph(cursor, key, "", visitor);
            } else if (!key.equals("graphs")) {
                Walks.leaveOut(key, cursor, Place.NOWHERE, visitor);
            } else if (Walks.enterList(cursor, Place.of(key))) {
                for (int index = 0; cursor.hasNext(); index++) {
                    graph(cursor, "graphs[" + index + "]", index + "/", visitor);
                }
            }
        });
    }

    private void graph(JsonCursor cursor, String path, String graph, Visitor visitor) {
        Walks.enterObject(cursor, Place.of(path));
        for (String key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
            switch (key) {
                case "nodes" ->
                    Walks.listOrMap(cursor, path + ".nodes", (fields, id) -> visitor.node(node(fields, graph, id)));
                case "edges" -> Walks.list(cursor, path + ".edges", (fields, id) -> visitor.edge(edge(fields, graph)));
                case "hyperedges" -> refuseHyperedges(cursor, Place.of(path).key(key));
                case "directed" -> cursor.skip();
                default -> Walks.leaveOut(key, cursor, Place.of(path), visitor);
            }
        }
    }

    private static void refuseHyperedges(JsonCursor cursor, Place path) {
        Place place = Walks.here(cursor, path);
        if (!Walks.isEmpty(cursor)) {
            throw new Refusal(
                    Code.UNSUPPORTED,
                    place,
                    "hyperedges cannot be stored, because a relationship has exactly two ends."
                            + " Make each hyperedge a node, with an edge to each of its members.");
        }
    }

    private Node node(Fields fields, String graph, @Nullable String name) {
        Json given = name == null ? fields.require("id") : fields.take("id");
        String inside = fields.id("id", given);
        if (name != null && inside != null && !inside.equals(name)) {
            fields.report(Code.AMBIGUOUS, "id", "this differs from the key under which the node stands. Keep one id.");
        }
        String id = name != null ? name : requireNonNullElse(inside, "");
        Json.Obj metadata = fields.takeObject("metadata");
        Json.Obj properties = fields.rest();
        properties.keys().add("id");
        properties.values().add(given != null ? given : new Json.Scalar(Value.of(id), 0, 0));
        return new Node(fields, graph, id, defaults.labels(), false, spread(metadata, properties));
    }

    private Edge edge(Fields fields, String graph) {
        End start = end(fields, "source", graph);
        End end = end(fields, "target", graph);
        String type = defaults.typeOr(fields.text("relation", fields.take("relation")));
        Json.Obj metadata = fields.takeObject("metadata");
        return new Edge(fields, start, type, end, spread(metadata, fields.rest()), null, "id", List.of());
    }

    private static End end(Fields fields, String key, String graph) {
        return new End.Id(graph + requireNonNullElse(fields.id(key, fields.require(key)), ""), fields.place(key));
    }

    /** Adds the members of {@code metadata} to {@code properties}. One whose name is taken keeps its path as its name. */
    private static Json.Obj spread(Json.Obj metadata, Json.Obj properties) {
        Set<String> taken = new HashSet<>(properties.keys());
        metadata.keys().forEach(key -> properties.keys().add(taken.contains(key) ? "metadata." + key : key));
        properties.values().addAll(metadata.values());
        return properties;
    }
}
