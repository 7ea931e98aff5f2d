package org.graphspec.format.graph.result;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.format.graph.identity.Fields;
import org.graphspec.format.graph.identity.Layout;
import org.graphspec.format.json.Json;
import org.graphspec.item.End;
import org.jspecify.annotations.Nullable;

/** Tells a node or a relationship by its members, under the names that the various clients give them. */
final class ResultEntities {
    // Element ids come first, since they differ between databases.
    private static final List<String> ID = List.of("elementId", "_element_id", "identity", "id");
    private static final List<String> LABELS = List.of("labels", "_labels");
    private static final List<String> TYPE = List.of("label", "type", "_type");
    private static final List<String> PROPERTIES = List.of("properties", "_properties");
    private static final List<String> START =
            List.of("startNodeElementId", "_start_node_element_id", "startNode", "start");
    private static final List<String> END = List.of("endNodeElementId", "_end_node_element_id", "endNode", "end");

    static final Set<String> MEMBERS = Stream.of(ID, LABELS, TYPE, PROPERTIES, START, END, Jolt.ENTITIES.keySet())
            .flatMap(names -> names.stream())
            .collect(Collectors.toUnmodifiableSet());

    private ResultEntities() {}

    static boolean isNode(Json.Obj object) {
        boolean labelled = value(object, LABELS) instanceof Json.Arr;
        boolean hasProperties = value(object, PROPERTIES) instanceof Json.Obj;
        // APOC names the kind, and leaves out what is empty. The HTTP API's meta has the kind and no content.
        return member(object, ID) != null
                && (isKind(object, "node") ? labelled || hasProperties : labelled && hasProperties);
    }

    static boolean isRelationship(Json.Obj object) {
        return member(object, ID) != null
                && value(object, TYPE) instanceof Json.Scalar
                && member(object, START) != null
                && member(object, END) != null
                && (isKind(object, "relationship") || value(object, PROPERTIES) instanceof Json.Obj);
    }

    /** Whether it is more than an id, labels and properties, which is a mistaken item of ours as often. */
    static boolean isUnmistakable(Json.Obj object) {
        return !"id".equals(member(object, ID))
                || object.get("startNode") != null
                || isKind(object, "relationship")
                || (isKind(object, "node") && member(object, LABELS) != null);
    }

    static Layout.Node node(Fields fields) {
        String labels = member(fields.whole(), LABELS);
        return new Layout.Node(
                fields,
                "",
                id(fields, ID),
                labels == null ? List.of() : fields.takeLabels(labels),
                true,
                properties(fields));
    }

    static Layout.Edge relationship(Fields fields) {
        String member = requireNonNullElse(member(fields.whole(), TYPE), "type");
        String type = requireNonNullElse(fields.text(member, fields.take(member)), "");
        List<Layout.Node> described = new ArrayList<>(0);
        End start = end(fields, START, described);
        End end = end(fields, END, described);
        return new Layout.Edge(fields, start, type, end, properties(fields), id(fields, ID), null, described);
    }

    private static End end(Fields fields, List<String> names, List<Layout.Node> described) {
        String member = requireNonNullElse(member(fields.whole(), names), "");
        if (fields.whole().get(member) instanceof Json.Obj object && member(object, ID) != null) {
            Layout.Node node = node(new Fields(object, fields.place(member)));
            described.add(node);
            return new End.Id(node.id(), fields.place(member));
        }
        return new End.Id(id(fields, names), fields.place(member));
    }

    private static String id(Fields fields, List<String> names) {
        String member = requireNonNullElse(member(fields.whole(), names), "");
        Json given = fields.require(member);
        return requireNonNullElse(fields.id(member, given == null ? null : ResultValues.restore(given)), "");
    }

    private static Json.Obj properties(Fields fields) {
        String member = member(fields.whole(), PROPERTIES);
        return member == null ? Fields.EMPTY : ResultValues.restoreAll(fields.takeObject(member));
    }

    private static boolean isKind(Json.Obj object, String kind) {
        return object.get("type") instanceof Json.Scalar type && kind.equals(type.asText());
    }

    private static @Nullable Json value(Json.Obj object, List<String> names) {
        String member = member(object, names);
        return member == null ? null : object.get(member);
    }

    private static @Nullable String member(Json.Obj object, List<String> names) {
        for (String name : names) {
            if (object.get(name) != null) {
                return name;
            }
        }
        return null;
    }
}
