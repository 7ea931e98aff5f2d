package org.graphspec.format.graph;

import static org.graphspec.format.graph.Glance.firstOf;
import static org.graphspec.format.graph.Glance.hasAny;
import static org.graphspec.format.graph.Glance.object;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.graphspec.format.graph.result.QueryResultLayout;
import org.graphspec.format.json.Json;
import org.graphspec.source.Input;

/** Tells graph files from a glance. None of these shapes is a document that JSON Graph Spec's own reader accepts. */
final class JsonShapes {
    static final Set<String> SPEC_KEYS = Set.of(
            "labels", "props", "match", "update", "replace", "matchLabels", "exists", "id", "start", "end", "type");

    private JsonShapes() {}

    static boolean isCytoscape(Glance glance, Input input) {
        Json.Obj top = glance.first();
        if (glance.isList()) {
            return isElement(top);
        }
        Json.Obj groups = top.get("elements") instanceof Json.Obj inner ? inner : top;
        return !isSpecObject(top)
                && (isElement(firstOf(top, "elements"))
                        || isElement(firstOf(groups, "nodes"))
                        || isElement(firstOf(groups, "edges"))
                        || (!groups.equals(top)
                                && groups.get("nodes") instanceof Json.Arr nodes
                                && nodes.elements().isEmpty()));
    }

    /** An element's id is in its data; other libraries have it beside. */
    private static boolean isElement(Json.Obj element) {
        return element.get("data") instanceof Json.Obj data
                && !hasAny(element, "id", "props", "labels", "source", "type")
                && !(hasAny(data, "labels") && hasAny(data, "identity"))
                && (hasAny(data, "id", "source") || hasAny(element, "group"));
    }

    static boolean isArrows(Glance glance, Input input) {
        Json.Obj top = glance.first();
        Json.Obj diagram = top.get("graph") instanceof Json.Obj inner && !hasAny(top, "nodes", "rels") ? inner : top;
        Json.Obj node = firstOf(diagram, "nodes");
        Json.Obj relationship = firstOf(diagram, "relationships");
        return glance.isOneObject()
                && hasAny(diagram, "relationships")
                && !hasAny(diagram, "rels")
                && (relationship.keys().isEmpty()
                        ? hasAny(node, "caption", "position") || (node.keys().isEmpty() && hasAny(diagram, "style"))
                        : hasAny(relationship, "fromId"));
    }

    static boolean isGraphDocument(Glance glance, Input input) {
        // A text may have given no node at all.
        List<Json.Obj> documents =
                glance.items().stream().map(item -> unwrap(object(item))).toList();
        return hasAny(documents.isEmpty() ? glance.first() : documents.get(0), "relationships")
                && documents.stream().anyMatch(JsonShapes::showsExtraction);
    }

    private static boolean showsExtraction(Json.Obj document) {
        Json.Obj node = unwrap(firstOf(document, "nodes"));
        Json.Obj relationship = unwrap(firstOf(document, "relationships"));
        if (hasAny(document, "rels") || hasAny(node, "labels", "props")) {
            return false;
        }
        if (relationship.keys().isEmpty()) {
            return node.keys().isEmpty()
                    ? hasAny(document, "nodes") && hasAny(document, "source")
                    : hasAny(node, "id") && hasAny(node, "type", "label");
        }
        // With a label, nodes are those of neo4j-graphrag.
        return hasAny(relationship, "start_node_id")
                ? !hasAny(node, "type")
                : hasAny(relationship, "source")
                        && hasAny(relationship, "target")
                        && (node.keys().isEmpty()
                                || (hasAny(node, "id") && (hasAny(node, "type") || !hasAny(node, "label"))));
    }

    private static Json.Obj unwrap(Json.Obj object) {
        return hasAny(object, "lc") ? object(object.get("kwargs")) : object;
    }

    static boolean isQueryResult(Glance glance, Input input) {
        Json.Obj top = glance.first();
        if (!glance.isList() && (top.keys().isEmpty() || isSpecObject(top))) {
            return false;
        }
        Json.Obj data = object(top.get("data"));
        boolean envelope = (hasAny(firstOf(top, "results"), "columns") && hasAny(firstOf(top, "results"), "data"))
                || (hasAny(top, "results")
                        && hasAny(top, "errors")
                        && firstOf(top, "results").keys().isEmpty())
                || (hasAny(data, "fields") && hasAny(data, "values"));
        return (envelope && glance.isOneObject()) || QueryResultLayout.isShownBy(input);
    }

    /** Whether it has the spec's lists, and so far nothing that the spec's reader would refuse. */
    private static boolean isSpecObject(Json.Obj top) {
        return hasAny(top, "nodes", "rels")
                && !hasAny(top, "relationships", "edges", "links")
                && Stream.of("nodes", "rels")
                        .allMatch(
                                list -> SPEC_KEYS.containsAll(firstOf(top, list).keys()));
    }
}
