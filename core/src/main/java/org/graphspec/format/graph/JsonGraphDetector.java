package org.graphspec.format.graph;

import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.graphspec.format.graph.identity.Fields;
import org.graphspec.format.graph.json.ApocLayout;
import org.graphspec.format.graph.json.NodeLinkLayout;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.json.JsonCursor.Kind;
import org.graphspec.problem.Refusal;
import org.graphspec.source.Input;

/**
 * Tells the layouts by their content. Each needs a sign that JSON Graph Spec never has, and any sign of that format
 * outweighs it, so that a mistaken document of ours reaches its own reader and is refused there.
 */
final class JsonGraphDetector {
    private static final Set<String> SPEC_NODE_KEYS =
            Set.of("labels", "props", "properties", "match", "matchLabels", "update", "replace", "exists");
    private static final Set<String> SPEC_RELATIONSHIP_KEYS = Set.of("props", "match", "update", "replace", "exists");
    private static final Set<String> APOC_NODE_KEYS = Set.of("type", "id", "labels", "properties");
    private static final Set<String> APOC_RELATIONSHIP_KEYS =
            Set.of("type", "id", "label", "properties", "start", "end");

    private final JsonCursor cursor;
    private boolean found;
    private boolean ruledOut;

    private JsonGraphDetector(JsonCursor cursor) {
        this.cursor = cursor;
    }

    static boolean isApoc(Input input) {
        return detect(input, JsonGraphDetector::apoc);
    }

    static boolean isNodeLink(Input input) {
        return detect(input, JsonGraphDetector::nodeLink);
    }

    static boolean isJgf(Input input) {
        return detect(input, JsonGraphDetector::jgf);
    }

    private static boolean detect(Input input, Consumer<JsonGraphDetector> look) {
        try (JsonCursor cursor = JsonCursor.open(input)) {
            JsonGraphDetector detector = new JsonGraphDetector(cursor);
            try {
                look.accept(detector);
            } catch (Refusal ignored) {
                // What came before the fault decides, and that format's reader reports it.
            }
            return detector.found && !detector.ruledOut;
        }
    }

    private void apoc() {
        if (enter(Kind.ARRAY)) {
            found = cursor.hasNext() && isApocItem(cursor.read());
            return;
        }
        Json.Obj line = Fields.newObject(0, 0);
        members(
                key -> {
                    if (ApocLayout.isContainerKey(key)) {
                        ruledOut = cursor.peek() == Kind.SCALAR;
                        if (enter(Kind.ARRAY) ? cursor.hasNext() : enter(Kind.OBJECT) && cursor.nextKey() != null) {
                            found = isApocItem(cursor.read());
                            ruledOut = !found;
                        }
                    } else if (APOC_NODE_KEYS.contains(key) || APOC_RELATIONSHIP_KEYS.contains(key)) {
                        line.keys().add(key);
                        line.values().add(cursor.read());
                    } else {
                        ruledOut = true;
                    }
                },
                () -> found);
        found |= isApocItem(line);
    }

    private static boolean isApocItem(Json json) {
        if (!(json instanceof Json.Obj item) || !(item.get("type") instanceof Json.Scalar type)) {
            return false;
        }
        if ("node".equals(type.asText())) {
            return item.get("id") != null && APOC_NODE_KEYS.containsAll(item.keys());
        }
        return "relationship".equals(type.asText())
                && item.get("id") != null
                && item.get("label") != null
                && item.get("start") instanceof Json.Obj
                && APOC_RELATIONSHIP_KEYS.containsAll(item.keys());
    }

    private void nodeLink() {
        NodeLinkSigns signs = new NodeLinkSigns();
        try {
            members(signs::see);
        } finally {
            ruledOut |= !signs.hasNodes || (signs.specNodes && !signs.multigraph);
        }
    }

    private final class NodeLinkSigns {
        private boolean hasNodes;
        private boolean hasList;
        /** Whether that list has the name that D3 gives it. */
        private boolean hasLinks;
        /** NetworkX always writes this key, and its attributes may have any name. */
        private boolean multigraph;

        private boolean ownAttributes;
        private boolean specNodes;

        void see(String key) {
            if (key.equals("nodes")) {
                hasNodes = enter(Kind.ARRAY);
                ruledOut = !hasNodes;
                while (!ruledOut && cursor.hasNext()) {
                    seeNode(cursor.read());
                }
            } else if (NodeLinkLayout.isLinksKey(key) && enter(Kind.ARRAY)) {
                hasLinks |= key.equals("links");
                hasList = true;
                judgeLinks();
            } else {
                multigraph |= key.equals("multigraph");
                ruledOut = key.equals("rels");
                skipUnlessRuledOut();
            }
            found |= (hasList && multigraph) || (hasLinks && ownAttributes);
        }

        private void seeNode(Json json) {
            if (json instanceof Json.Obj node) {
                ruledOut = node.get("props") instanceof Json.Obj;
                specNodes |=
                        node.keys().stream().anyMatch(key -> SPEC_NODE_KEYS.contains(key) && !key.equals("labels"));
                ownAttributes |= node.get("name") != null || node.get("group") != null || node.get("labels") != null;
            }
        }
    }

    private void jgf() {
        members(key -> {
            if (key.equals("graph")) {
                graph();
            } else if (key.equals("graphs") && enter(Kind.ARRAY)) {
                found = true;
                while (!ruledOut && cursor.hasNext()) {
                    graph();
                }
            } else {
                ruledOut = ApocLayout.isContainerKey(key);
                skipUnlessRuledOut();
            }
        });
    }

    private void graph() {
        members(key -> {
            found |= key.equals("nodes") || key.equals("edges") || key.equals("hyperedges");
            if (key.equals("nodes") && enter(Kind.ARRAY)) {
                while (!ruledOut && cursor.hasNext()) {
                    ruledOut = cursor.read() instanceof Json.Obj node && hasAny(node, SPEC_NODE_KEYS);
                }
            } else {
                ruledOut = key.equals("rels");
                skipUnlessRuledOut();
            }
        });
    }

    /** Judges a list of links by its first, and passes the rest. */
    private void judgeLinks() {
        if (!cursor.hasNext()) {
            return;
        }
        boolean isLink = cursor.read() instanceof Json.Obj link
                && link.get("source") != null
                && link.get("target") != null
                && !hasAny(link, SPEC_RELATIONSHIP_KEYS);
        found |= isLink;
        ruledOut = !isLink;
        while (!ruledOut && cursor.hasNext()) {
            cursor.skip();
        }
    }

    private static boolean hasAny(Json.Obj object, Set<String> keys) {
        return object.keys().stream().anyMatch(keys::contains);
    }

    private boolean enter(Kind kind) {
        boolean next = cursor.peek() == kind;
        if (next) {
            cursor.enter();
        }
        return next;
    }

    private void skipUnlessRuledOut() {
        if (!ruledOut) {
            cursor.skip();
        }
    }

    private void members(Consumer<String> each) {
        members(each, () -> false);
    }

    /** Gives each key of the next value, which must be an object, until the matter is settled. */
    private void members(Consumer<String> each, BooleanSupplier settled) {
        ruledOut |= !enter(Kind.OBJECT);
        while (!ruledOut && !settled.getAsBoolean()) {
            String key = cursor.nextKey();
            if (key == null) {
                return;
            }
            each.accept(key);
        }
    }
}
