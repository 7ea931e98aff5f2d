package org.graphspec.format.graph;

import static org.graphspec.format.graph.Glance.firstOf;
import static org.graphspec.format.graph.Glance.hasAny;
import static org.graphspec.format.graph.Glance.object;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.format.json.Json;
import org.graphspec.format.table.json.JsonStarter;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;

/** JSON that is no format's, and not a mistaken document of ours either. Its refusal says what was seen. */
final class UnknownJson {
    private static final int KEYS_SHOWN = 12;
    private static final int NEAREST = 2;
    private static final List<String> EDGE_LISTS = List.of("links", "edges", "relationships");

    /** A format, what it looks like, and the keys that hint at it. */
    private record Hint(String format, String shape, Set<String> keys) {}

    private static final List<Hint> HINTS = List.of(
            new Hint(
                    "node-link",
                    "nodes, and links or edges with source and target",
                    Set.of("nodes", "vertices", "links", "edges", "source", "target", "multigraph", "adjacency")),
            new Hint(
                    "json",
                    "nodes with labels and props, and rels with start, end and type",
                    Set.of("nodes", "vertices", "labels", "start", "end")),
            new Hint("jgf", "a graph with nodes and edges", Set.of("graph", "graphs", "relation", "metadata")),
            new Hint("cytoscape", "elements with data", Set.of("elements", "group", "classes", "position")),
            new Hint(
                    "graph-document",
                    "nodes with id and type, and relationships with source and target",
                    Set.of("nodes", "entities", "relationships", "relations", "source", "target")),
            new Hint(
                    "arrows",
                    "nodes, and relationships with fromId and toId",
                    Set.of("relationships", "caption", "fromId", "toId")),
            new Hint(
                    "query-result",
                    "records with whole nodes and relationships",
                    Set.of("results", "records", "columns", "identity", "elementId", "properties")));

    private UnknownJson() {}

    static boolean is(Glance glance) {
        if (glance.isBroken() || glance.items().isEmpty()) {
            return false;
        }
        Json.Obj top = glance.first();
        if (!glance.isList() && hasAny(top, "nodes", "rels")) {
            return hasForeignEdges(top);
        }
        boolean misspelt = glance.isOneObject()
                && top.keys().stream()
                        .anyMatch(key ->
                                Texts.nearest(key, List.of("nodes", "rels")).isPresent());
        return !misspelt
                && !isOurs(object(top.get("graph")))
                && glance.items().stream().noneMatch(item -> !(item instanceof Json.Obj object) || mayBeAnItem(object));
    }

    private static boolean hasForeignEdges(Json.Obj top) {
        return !isOurs(top)
                && EDGE_LISTS.stream()
                        .map(list -> firstOf(top, list))
                        .anyMatch(edge -> !edge.keys().isEmpty() && !hasAny(edge, "start", "props", "match"));
    }

    private static boolean isOurs(Json.Obj document) {
        return hasAny(document, "rels")
                || (document.get("nodes") instanceof Json.Arr nodes
                        && nodes.elements().stream().anyMatch(node -> hasAny(object(node), "props")));
    }

    private static boolean mayBeAnItem(Json.Obj object) {
        return hasAny(object, "props", "labels", "match", "matchLabels")
                || (hasAny(object, "start") && hasAny(object, "end") && hasAny(object, "type"))
                || object.keys().stream()
                        .allMatch(key -> key.equals("$schema")
                                || key.equals("properties")
                                || Texts.nearest(key, JsonShapes.SPEC_KEYS).isPresent());
    }

    static Refusal refusal(Glance glance, Input input) {
        Json.Obj top = glance.first();
        Set<String> seen = new HashSet<>(top.keys());
        StringBuilder saw = new StringBuilder(glance.isOneObject() ? "an object" : "a list of objects")
                .append(" with the keys ")
                .append(keys(top));
        for (String key : top.keys()) {
            Json.Obj first = top.get(key) instanceof Json.Obj inner ? inner : firstOf(top, key);
            seen.addAll(first.keys());
            if ((key.equals("nodes") || EDGE_LISTS.contains(key))
                    && !first.keys().isEmpty()) {
                saw.append("; its ").append(key).append(" have ").append(keys(first));
            }
        }
        if (glance.isOneObject() && !hasAny(top, "nodes")) {
            saw.append(", and has neither nodes nor rels");
        }
        Comparator<Hint> byScore = Comparator.comparingLong(hint -> -score(hint, seen));
        Stream<Hint> near = HINTS.stream().filter(hint -> score(hint, seen) > 0).sorted(byScore);
        String nearest = Stream.concat(near, Stream.of(HINTS.get(1), HINTS.get(0)))
                .distinct()
                .limit(NEAREST)
                .map(hint -> Texts.quote(hint.format()) + " (" + hint.shape() + ")")
                .collect(Collectors.joining(" and "));
        return new Refusal(
                Code.UNKNOWN_FORMAT,
                (glance.isOneObject() ? Place.NOWHERE : Place.item("", 0))
                        .key(top.keys().get(0)),
                "the JSON is in no format that graphspec recognises: it is " + saw + ". The nearest formats are "
                        + nearest + ". Set format if it is one of them"
                        + JsonStarter.advice(input, Meter.NONE)
                                .map(advice -> ". " + advice)
                                .orElse(", or give a template to load it as rows of a table."));
    }

    private static long score(Hint hint, Set<String> seen) {
        return hint.keys().stream().filter(seen::contains).count();
    }

    private static String keys(Json.Obj object) {
        List<String> keys = object.keys();
        return Texts.quoteAll(keys.subList(0, Math.min(keys.size(), KEYS_SHOWN)))
                + (keys.size() > KEYS_SHOWN ? " and more" : "");
    }
}
