package org.graphspec.format.graph.xml.read;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.graphspec.format.graph.xml.value.DeclaredType;
import org.graphspec.model.Equality;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** Reads GEXF, of any version. */
final class GexfHandler extends ElementHandler {
    private static final DeclaredKey WEIGHT = new DeclaredKey("weight", DeclaredType.FLOAT);
    private static final DeclaredKey PARENT = new DeclaredKey("parents", DeclaredType.STRING);
    private static final Pattern LABELS = Pattern.compile("(?::[\\p{L}_][^:]*+)++");

    /** A node or an edge, with what is stored only once its own data is known. */
    private static final class Level {
        final OpenItem item;
        final Map<String, Value> own = new LinkedHashMap<>();
        final Map<String, Timeline> histories = new LinkedHashMap<>();
        final List<Value> parents = new ArrayList<>();
        final @Nullable String label;

        @Nullable
        Timeline spells;

        Level(OpenItem item, @Nullable String label) {
            this.item = item;
            this.label = label;
        }
    }

    private final DeclaredKeys nodeKeys = new DeclaredKeys(walk);
    private final DeclaredKeys edgeKeys = new DeclaredKeys(walk);
    private final Deque<Level> open = new ArrayDeque<>();
    private DeclaredKeys declaringIn = nodeKeys;
    private @Nullable DeclaredKey declaring;
    private GexfTimes times = new GexfTimes(null);
    private boolean directed;

    GexfHandler(XmlWalk walk) {
        super("gexf", walk);
        edgeKeys.declare("weight", WEIGHT);
    }

    @Override
    boolean start(String name, Attributes attributes) {
        Level level = open.peek();
        switch (name) {
            case "meta", "nodes", "edges", "attvalues", "spells", "slices", "parents" -> {}
            case "creator", "options" -> {
                return false;
            }
            case "default", "description", "keywords" -> collectText();
            case "graph" -> openGraph(attributes);
            case "attributes" -> declaringIn = "edge".equals(attributes.getValue("class")) ? edgeKeys : nodeKeys;
            case "attribute" -> declare(attributes);
            case "node" -> openNode(level, attributes);
            case "edge" -> openEdge(attributes);
            default -> {
                return level == null ? leaveOut(name) : inItem(name, level, attributes);
            }
        }
        return true;
    }

    private boolean inItem(String name, Level level, Attributes attributes) {
        switch (name) {
            case "attvalue" -> value(level, attributes);
            case "spell", "slice" -> spells(level).add(attributes, Value.NULL);
            case "parent" -> level.parents.add(level.item.parse(PARENT, level.item.require(attributes, "for")));
            case "color", "position", "size", "shape", "thickness" -> walk.drop("the drawing's " + name);
            default -> leaveOut(name);
        }
        return false;
    }

    private void openGraph(Attributes attributes) {
        walk.nextGraph();
        times = new GexfTimes(attributes.getValue("timeformat"));
        directed = "directed".equals(attributes.getValue("defaultedgetype"));
        for (String attribute : List.of("name", "start", "end", "timestamp", "timezone")) {
            if (!requireNonNullElse(attributes.getValue(attribute), "").isEmpty()) {
                walk.drop("the graph's " + Texts.quote(attribute));
            }
        }
    }

    private void declare(Attributes attributes) {
        String id = attributes.getValue("id");
        if (id == null) {
            throw new Refusal(Code.MISSING_KEY, walk.place(), "this attribute has no id. Add it.");
        }
        String title = attributes.getValue("title");
        declaring = new DeclaredKey(
                title == null || title.isEmpty() ? id : title,
                DeclaredKeys.type(attributes.getValue("type"), attributes, walk));
        declaringIn.declare(id, declaring);
    }

    private void openNode(@Nullable Level outer, Attributes attributes) {
        String label = attributes.getValue("label");
        String labels = attributes.getValue(DeclaredType.NAMESPACE, "labels");
        // APOC takes a label such as ':A:B' for labels.
        boolean isLabels =
                labels == null && label != null && LABELS.matcher(label).matches();
        Level node = push(walk.openNode(attributes, isLabels ? label : labels), isLabels ? null : label, attributes);
        String parent = attributes.getValue("pid");
        parent = parent == null && outer != null ? outer.item.id : parent;
        if (parent != null) {
            node.own.put("parent", Value.of(parent));
        }
    }

    private void openEdge(Attributes attributes) {
        String kind = attributes.getValue("kind");
        String label = attributes.getValue("label");
        Level edge =
                push(walk.openEdge(attributes, kind), label == null || label.equals(kind) ? null : label, attributes);
        String weight = attributes.getValue("weight");
        if (weight != null) {
            edge.own.put("weight", edge.item.parse(WEIGHT, weight));
        }
        String direction = attributes.getValue("type");
        if (direction != null && direction.equalsIgnoreCase("directed") != directed) {
            edge.own.put("directed", Value.of(!directed));
        }
    }

    private Level push(OpenItem item, @Nullable String label, Attributes attributes) {
        Level level = new Level(item, label);
        open.push(level);
        for (String bound : Timeline.BOUNDS) {
            level.own.put(bound, Timeline.bound(attributes, bound, times, walk));
        }
        String timestamps = attributes.getValue("timestamps");
        if (timestamps != null) {
            spells(level).addTimestamps(timestamps);
        }
        String intervals = attributes.getValue("intervals");
        if (intervals != null) {
            spells(level).addIntervals(intervals);
        }
        return level;
    }

    private Timeline spells(Level level) {
        if (level.spells == null) {
            level.spells = new Timeline(level.item, times, walk);
        }
        return level.spells;
    }

    private void value(Level level, Attributes attributes) {
        OpenItem item = level.item;
        // Before version 1.1 the attribute was named by id.
        String id = attributes.getIndex("for") < 0 ? attributes.getValue("id") : null;
        DeclaredKey key =
                (item.isNode ? nodeKeys : edgeKeys).get(id == null ? item.require(attributes, "for") : id, null);
        String text = item.require(attributes, "value");
        if (Timeline.isTimed(attributes)) {
            Value value = item.parse(key, text);
            if (!value.isNull()) {
                level.histories
                        .computeIfAbsent(key.name(), name -> new Timeline(item, times, walk))
                        .add(attributes, value);
            }
        } else if (item.isNode) {
            item.putUnlessItsName(key, text);
        } else {
            item.put(key.name(), item.parse(key, text));
        }
    }

    @Override
    void end(String name) {
        switch (name) {
            case "default" -> {
                String text = takeText();
                if (declaring != null) {
                    declaringIn.setDefault(declaring, text);
                }
            }
            case "description", "keywords" -> {
                if (!takeText().isBlank()) {
                    walk.drop("the graph's " + Texts.quote(name));
                }
            }
            case "attribute" -> declaring = null;
            case "node", "edge" -> close(open.pop());
            default -> {}
        }
    }

    private void close(Level level) {
        OpenItem item = level.item;
        level.histories.forEach((name, history) -> history.storeAsHistoryOf(name));
        if (level.spells != null) {
            level.spells.storeTimes("");
        }
        if (!level.parents.isEmpty()) {
            item.offer("parents", Value.list(level.parents));
        }
        level.own.forEach((name, value) -> {
            if (!value.isNull() && !isSameNumber(value, item.get(name))) {
                item.offer(name, value);
            }
        });
        String label = level.label;
        boolean repeats = label != null
                && item.isNode
                && XmlWalk.isExported(item)
                && (label.equals(item.id) || item.hasText(label));
        item.offer("label", repeats ? null : label);
        (item.isNode ? nodeKeys : edgeKeys).addDefaults(item);
        if (item.isNode) {
            walk.node(item);
        } else {
            walk.edge(item, walk.takeType(item, List.of()), false);
        }
    }

    private static boolean isSameNumber(Value own, Value data) {
        return data instanceof Value.Int whole && Equality.equal(own, Value.of((double) whole.value()));
    }
}
