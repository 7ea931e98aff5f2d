package org.graphspec.format.graph.json;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.graphspec.format.graph.identity.Fields;
import org.graphspec.format.graph.identity.Layout;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.item.End;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.source.Input;

/** What apoc.export.json writes: lines, a list, or an object whose nodes and rels are lists or maps by id. */
public record ApocLayout(Input input) implements Layout {
    public static boolean isContainerKey(String key) {
        return key.equals("nodes") || key.equals("rels");
    }

    @Override
    public boolean digestsWholeItems() {
        return true;
    }

    @Override
    public void walk(Visitor visitor) {
        Walks.Each each = (fields, name) -> item(fields, visitor);
        if (isContainer()) {
            Walks.document(input, (key, cursor) -> {
                if (isContainerKey(key)) {
                    Walks.listOrMap(cursor, key, each);
                } else {
                    Walks.leaveOut(key, cursor, Place.NOWHERE, visitor);
                }
            });
            return;
        }
        try (JsonCursor cursor = JsonCursor.open(input)) {
            if (cursor.peek() == JsonCursor.Kind.ARRAY) {
                cursor.enter();
            }
            Walks.elements(cursor, "", each);
            Walks.requireEnd(cursor);
        }
    }

    private boolean isContainer() {
        try (JsonCursor cursor = JsonCursor.open(input)) {
            if (cursor.peek() == JsonCursor.Kind.OBJECT) {
                cursor.enter();
                for (String key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
                    if (isContainerKey(key)) {
                        return true;
                    }
                    cursor.skip();
                }
            }
            return false;
        }
    }

    private static void item(Fields fields, Visitor visitor) {
        Json type = fields.take("type");
        String kind = type == null ? null : type.asText();
        if ("relationship".equals(kind)) {
            visitor.edge(relationship(fields));
        } else if ("node".equals(kind)) {
            visitor.node(node(fields));
        } else {
            fields.report(
                    Code.WRONG_TYPE,
                    "type",
                    "this is neither 'node' nor 'relationship'. Export with apoc.export.json.all, .data or .graph;"
                            + " the rows of a query are a table, and need a template.");
            visitor.node(new Node(fields, "", "", List.of(), true, Fields.EMPTY));
        }
    }

    private static Node node(Fields fields) {
        String id = requireNonNullElse(fields.id("id", fields.require("id")), "");
        return new Node(fields, "", id, fields.takeLabels(), true, properties(fields));
    }

    private static Edge relationship(Fields fields) {
        String id = fields.id("id", fields.take("id"));
        String type = requireNonNullElse(fields.text("label", fields.require("label")), "");
        List<Node> described = new ArrayList<>(2);
        End start = end(fields, "start", described);
        End end = end(fields, "end", described);
        return new Edge(fields, start, type, end, properties(fields), id, null, described);
    }

    private static End end(Fields relationship, String key, List<Node> described) {
        Json json = relationship.require(key);
        Place place = relationship.place(key);
        if (json == null) {
            return new End.Id("", place);
        }
        Fields fields = new Fields(json, place);
        fields.take("type");
        Node node = node(fields);
        if (fields.problems().isEmpty()) {
            described.add(node);
        }
        relationship.problems().addAll(fields.problems());
        return new End.Id(node.id(), place);
    }

    /** The last member to take: any that is left is unknown. */
    private static Json.Obj properties(Fields fields) {
        Json.Obj properties = fields.takeObject("properties");
        for (String key : fields.rest().keys()) {
            fields.report(Code.UNKNOWN_KEY, key, "unknown key, whose data would be lost. Move it under properties.");
        }
        List<Json> values =
                properties.values().stream().map(ApocPoints::restore).toList();
        return new Json.Obj(properties.keys(), values, properties.line(), properties.column());
    }
}
