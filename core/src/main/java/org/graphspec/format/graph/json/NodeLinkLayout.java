package org.graphspec.format.graph.json;

import java.util.List;
import org.graphspec.format.ReadContext;
import org.graphspec.format.graph.identity.DefaultNames;
import org.graphspec.format.graph.identity.Fields;
import org.graphspec.format.graph.identity.Ids;
import org.graphspec.format.graph.identity.Layout;
import org.graphspec.format.json.Json;
import org.graphspec.item.End;
import org.graphspec.model.BadValue;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.source.Input;

/** The node-link data of D3 and NetworkX: flat objects under nodes, and under links or edges. */
public record NodeLinkLayout(Input input, DefaultNames defaults, Linking linking) implements Layout {
    public static Layout of(Input input, ReadContext context) {
        return new NodeLinkLayout(input, DefaultNames.of(context.options()), Linking.of(input, context));
    }

    public static boolean isLinksKey(String key) {
        return key.equals("links") || key.equals("edges");
    }

    @Override
    public boolean endsAreIndices() {
        return linking.byIndex();
    }

    @Override
    public String unknownEndRemedy() {
        return "Add that node, or set linkBy to 'index' or to the member of a node that links name.";
    }

    @Override
    public boolean digestsWholeItems() {
        return true;
    }

    @Override
    public void walk(Visitor visitor) {
        int[] position = {0};
        Walks.document(input, (key, cursor) -> {
            if (key.equals("nodes")) {
                Walks.list(cursor, key, (fields, name) -> visitor.node(node(fields, position[0]++)));
            } else if (isLinksKey(key)) {
                Walks.list(cursor, key, (fields, name) -> visitor.edge(link(fields)));
            } else if (key.equals("directed") || key.equals("multigraph")) {
                cursor.skip();
            } else {
                Walks.leaveOut(key, cursor, Place.NOWHERE, visitor);
            }
        });
    }

    private Node node(Fields fields, int position) {
        Json given = fields.whole().get(linking.member());
        String id = given == null ? Ids.ofPosition(position) : id(given, fields, linking.member());
        List<String> labels = Fields.asLabels(fields.whole().get("labels"));
        if (labels == null || labels.isEmpty()) {
            return new Node(fields, "", id, defaults.labels(), false, fields.whole());
        }
        fields.take("labels");
        return new Node(fields, "", id, labels, true, fields.rest());
    }

    private Edge link(Fields fields) {
        End start = end(fields, "source");
        End end = end(fields, "target");
        Json given = fields.whole().get("type");
        String type = given == null ? null : given.asText();
        if (type == null || type.isEmpty()) {
            type = defaults.type();
        } else {
            fields.take("type");
        }
        return new Edge(fields, start, type, end, fields.rest(), null, "key", List.of());
    }

    private End end(Fields fields, String key) {
        Json given = fields.require(key);
        Place place = fields.place(key);
        Json json = given == null ? null : linking.reference(given);
        if (given != null && json == null) {
            fields.report(Code.BAD_REFERENCE, key, "this object names no node. " + unknownEndRemedy());
        }
        if (!linking.byIndex()) {
            return new End.Id(json == null ? "" : id(json, fields, key), place);
        }
        String digits = json == null ? "0" : Ids.plain(json);
        if (digits != null && digits.matches("\\d{1,9}")) {
            return new End.Index(Integer.parseInt(digits), place);
        }
        fields.report(
                Code.BAD_REFERENCE,
                key,
                "this is not a node's index. Give one, from 0, or set linkBy to the member of a node that links name.");
        return new End.Index(0, place);
    }

    private String id(Json json, Fields fields, String key) {
        try {
            return linking.id(json);
        } catch (BadValue e) {
            fields.report(Code.BAD_VALUE, key, e.reason());
            return "";
        }
    }
}
