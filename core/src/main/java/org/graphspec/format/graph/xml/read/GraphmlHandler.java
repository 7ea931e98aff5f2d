package org.graphspec.format.graph.xml.read;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.graphspec.format.graph.xml.value.DeclaredType;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** Reads GraphML. */
final class GraphmlHandler extends ElementHandler {
    private static final List<String> TYPE_KEYS = List.of("labelE", "label");

    /** An open graph, or a node or an edge in one. */
    private static final class Level {
        final @Nullable OpenItem item;
        /** The id of the node that holds the graph. */
        final @Nullable String parent;
        /** The default of the graph. */
        final boolean directed;

        @Nullable
        String caption;

        Level(@Nullable OpenItem item, @Nullable String parent, boolean directed) {
            this.item = item;
            this.parent = parent;
            this.directed = directed;
        }
    }

    private final DeclaredKeys nodeKeys = new DeclaredKeys(walk);
    private final DeclaredKeys edgeKeys = new DeclaredKeys(walk);
    private final DeclaredKeys otherKeys = new DeclaredKeys(walk);
    private final Deque<Level> open = new ArrayDeque<>();
    private final YedCaption drawing = new YedCaption(this);

    private @Nullable DeclaredKey declaring;
    private List<DeclaredKeys> declaringIn = List.of();
    /** The key of the data, default or description that is open. */
    private @Nullable DeclaredKey reading;

    /** yEd writes an empty element for a value that is not set. */
    private boolean isYed;

    GraphmlHandler(XmlWalk walk) {
        super("graphml", walk);
    }

    @Override
    boolean start(String name, Attributes attributes) {
        if (reading != null) {
            return drawing.start(name, attributes);
        }
        Level level = open.peek();
        OpenItem item = level == null ? null : level.item;
        if (declaring != null) {
            return name.equals("default") && read(declaring);
        }
        switch (name) {
            case "data" -> {
                String id = item == null ? attributes.getValue("key") : item.require(attributes, "key");
                return id != null && read(key(id, item));
            }
            case "desc" -> {
                return read(new DeclaredKey(name, DeclaredType.STRING));
            }
            case "key" -> declare(attributes);
            case "graph" -> openGraph(level, attributes);
            case "node", "edge" -> openItem(name, level, attributes);
            case "hyperedge" -> {
                walk.refuseEdge("a hyperedge cannot be stored, since a relationship has exactly two ends."
                        + " Make it a node with an edge to each end.");
                return false;
            }
            default -> {
                return leaveOut(name);
            }
        }
        return true;
    }

    private DeclaredKey key(String id, @Nullable OpenItem item) {
        if (item == null) {
            return otherKeys.get(id, nodeKeys);
        }
        return item.isNode ? nodeKeys.get(id, edgeKeys) : edgeKeys.get(id, nodeKeys);
    }

    private boolean read(DeclaredKey key) {
        reading = key;
        drawing.reset();
        collectText();
        return true;
    }

    private void declare(Attributes attributes) {
        String id = attributes.getValue("id");
        if (id == null) {
            throw new Refusal(Code.MISSING_KEY, walk.place(), "this key has no id. Add it.");
        }
        String drawn = attributes.getValue("yfiles.type");
        isYed |= drawn != null;
        String name = attributes.getValue("attr.name");
        String list = attributes.getValue("attr.list");
        DeclaredType type = DeclaredKeys.type(list == null ? attributes.getValue("attr.type") : list, attributes, walk);
        DeclaredKey key = new DeclaredKey(
                name == null || name.isEmpty() ? requireNonNullElse(drawn, id) : name,
                list == null ? type : type.asList());
        declaring = key;
        declaringIn = switch (requireNonNullElse(attributes.getValue("for"), "all")) {
            case "node" -> List.of(nodeKeys);
            case "edge" -> List.of(edgeKeys);
            case "all" -> List.of(nodeKeys, edgeKeys);
            default -> List.of(otherKeys);
        };
        declaringIn.forEach(keys -> keys.declare(id, key));
    }

    private void openGraph(@Nullable Level outer, Attributes attributes) {
        if (outer == null) {
            walk.nextGraph();
        }
        OpenItem holder = outer == null ? null : outer.item;
        open.push(new Level(
                null,
                holder != null && holder.isNode ? holder.id : null,
                !"undirected".equals(attributes.getValue("edgedefault"))));
    }

    private void openItem(String name, @Nullable Level graph, Attributes attributes) {
        if (graph == null) {
            throw new Refusal(Code.SYNTAX, walk.place(), "this " + name + " is in no graph element. Put it in one.");
        }
        OpenItem item;
        if (name.equals("node")) {
            item = walk.openNode(attributes, attributes.getValue("labels"));
        } else {
            item = walk.openEdge(attributes, attributes.getValue("label"));
            item.offer("sourceport", attributes.getValue("sourceport"));
            item.offer("targetport", attributes.getValue("targetport"));
            String own = attributes.getValue("directed");
            if (own != null && graph.directed != (own.equalsIgnoreCase("true") || own.equals("1"))) {
                item.offer("directed", Value.of(!graph.directed));
            }
        }
        for (int i = 0; i < attributes.getLength(); i++) {
            switch (attributes.getLocalName(i)) {
                case "id", "source", "target", "sourceport", "targetport", "directed", "yfiles.foldertype" -> {}
                default -> other(item, attributes.getLocalName(i), attributes.getValue(i));
            }
        }
        open.push(new Level(item, graph.parent, graph.directed));
    }

    /** The format lets a producer add attributes of its own. Those named parse.* only help a parser. */
    private static void other(OpenItem item, String attribute, String value) {
        if (!attribute.equals(item.isNode ? "labels" : "label") && !attribute.startsWith("parse.")) {
            item.offer(attribute, value);
        }
    }

    @Override
    void end(String name) {
        DeclaredKey key = reading;
        if (key != null) {
            if (!drawing.end()) {
                reading = null;
                endValue(key, takeText());
            }
        } else if (name.equals("key")) {
            declaring = null;
        } else if (!open.isEmpty()) {
            close(open.pop());
        }
    }

    private void endValue(DeclaredKey key, String text) {
        Level level = open.peek();
        OpenItem item = level == null ? null : level.item;
        if (declaring != null) {
            if (!drawing.wasSeen()) {
                declaringIn.forEach(keys -> keys.setDefault(key, text));
            }
        } else if (drawing.wasSeen()) {
            walk.drop("the drawing or other XML in " + Texts.quote(key.name()));
            if (level != null && level.caption == null) {
                level.caption = drawing.caption();
            }
        } else if (item == null) {
            if (!text.isBlank()) {
                walk.drop("the graph's " + Texts.quote(key.name()));
            }
        } else if (!isYed || !text.isEmpty()) {
            item.putUnlessItsName(key, text);
        }
    }

    private void close(Level level) {
        OpenItem item = level.item;
        if (item == null) {
            return;
        }
        (item.isNode ? nodeKeys : edgeKeys).addDefaults(item);
        if (item.isNode) {
            item.offer("label", level.caption);
            item.offer("parent", level.parent);
            walk.node(item);
        } else {
            boolean isExported = item.name() != null || !item.get("labelE").isNull();
            String type = walk.takeType(item, TYPE_KEYS);
            item.offer("label", level.caption);
            walk.edge(item, type, isExported);
        }
    }
}
