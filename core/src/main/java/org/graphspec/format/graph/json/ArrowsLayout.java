package org.graphspec.format.graph.json;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.graphspec.format.graph.identity.DefaultNames;
import org.graphspec.format.graph.identity.Fields;
import org.graphspec.format.graph.identity.Layout;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.item.End;
import org.graphspec.problem.Place;
import org.graphspec.source.Input;

/** A diagram of arrows.app, as it is exported, or under graph as it is saved. */
public record ArrowsLayout(Input input, DefaultNames defaults) implements Layout {
    @Override
    public void walk(Visitor visitor) {
        Dropped dropped = new Dropped();
        try (JsonCursor cursor = JsonCursor.open(input)) {
            diagram(cursor, Place.NOWHERE, visitor, dropped);
            Walks.requireEnd(cursor);
        }
        dropped.report(visitor, "Only labels, types, captions and properties are.");
    }

    private void diagram(JsonCursor cursor, Place parent, Visitor visitor, Dropped dropped) {
        Walks.enterObject(cursor, parent);
        for (String key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
            Place path = parent.key(key);
            switch (key) {
                case "graph" -> diagram(cursor, path, visitor, dropped);
                case "nodes" -> Walks.list(cursor, path, (fields, name) -> visitor.node(node(fields, dropped)));
                case "relationships" -> Walks.list(cursor, path, (fields, name) -> visitor.edge(edge(fields, dropped)));
                default -> Walks.leaveOut(key, cursor, parent, visitor);
            }
        }
    }

    private Node node(Fields fields, Dropped dropped) {
        String id = requireNonNullElse(fields.id("id", fields.require("id")), "");
        List<String> labels =
                fields.takeLabels().stream().filter(label -> !label.isEmpty()).toList();
        Json.Obj properties = properties(fields);
        Json caption = properties.keys().contains("caption") ? null : fields.take("caption");
        if (caption != null && !Dropped.isEmpty(caption)) {
            Fields.put(properties, "caption", caption);
        }
        dropped.addRest(fields);
        return new Node(fields, "", id, labels.isEmpty() ? defaults.labels() : labels, !labels.isEmpty(), properties);
    }

    private Edge edge(Fields fields, Dropped dropped) {
        String id = fields.id("id", fields.take("id"));
        End start = Walks.end(fields, "fromId");
        End end = Walks.end(fields, "toId");
        String type = defaults.typeOr(fields.text("type", fields.take("type")));
        Json.Obj properties = properties(fields);
        dropped.addRest(fields);
        return new Edge(fields, start, type, end, properties, id, null, List.of());
    }

    /** The editor saves a row that was added and left blank. */
    private static Json.Obj properties(Fields fields) {
        Json.Obj properties = fields.takeObject("properties");
        Json blank = properties.get("");
        return blank != null && Dropped.isEmpty(blank) ? Fields.without(properties, "") : Fields.without(properties);
    }
}
