package org.graphspec.format.graph.json;

import static java.util.Objects.requireNonNullElse;

import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayList;
import java.util.List;
import org.graphspec.format.graph.identity.DefaultNames;
import org.graphspec.format.graph.identity.Fields;
import org.graphspec.format.graph.identity.Ids;
import org.graphspec.format.graph.identity.Layout;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.item.End;
import org.graphspec.model.Equality;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.source.Input;
import org.jspecify.annotations.Nullable;

/**
 * Graphs that were extracted from text: one document, a list of them, or one a line. LangChain's nodes have a type, and
 * those of neo4j-graphrag a label. Nodes and edges may repeat.
 */
public final class GraphDocumentLayout implements Layout {
    /** Stands for the type of an id that has several. */
    private static final String SEVERAL = "";

    private static final int ANY_DOCUMENT = -1;

    private final Input input;
    private final DefaultNames defaults;
    private final Meter meter;
    /** From a document's number and an id to the type of that node. Only ends without a type need it. */
    private @Nullable LongObjectHashMap<String> types;

    private interface Part {
        void accept(int document, String key, Place parent, JsonCursor cursor);
    }

    public GraphDocumentLayout(Input input, DefaultNames defaults, Meter meter) {
        this.input = input;
        this.defaults = defaults;
        this.meter = meter;
    }

    @Override
    public void walk(Visitor visitor) {
        Dropped dropped = new Dropped();
        parts((document, key, parent, cursor) -> {
            switch (key) {
                case "nodes" ->
                    Walks.list(cursor, parent.key(key), (fields, name) -> visitor.node(node(fields, dropped)));
                case "relationships" ->
                    Walks.list(cursor, parent.key(key), (fields, name) -> edge(fields, document, visitor, dropped));
                case "source" -> {
                    Place place = Walks.here(cursor, parent.key(key));
                    if (!Walks.isEmpty(cursor)) {
                        dropped.add(key, place);
                    }
                }
                case "lc", "type", "id" -> cursor.skip();
                default -> Walks.leaveOut(key, cursor, parent, visitor);
            }
        });
        dropped.report(visitor, "Only nodes and relationships are, with their properties.");
    }

    private void parts(Part part) {
        try (JsonCursor cursor = JsonCursor.open(input)) {
            boolean isList = cursor.peek() == JsonCursor.Kind.ARRAY;
            if (isList) {
                cursor.enter();
            }
            for (int document = 0; cursor.hasNext(); document++) {
                members(cursor, document, isList || document > 0 ? Place.item("", document) : Place.NOWHERE, part);
            }
            Walks.requireEnd(cursor);
        }
    }

    private static void members(JsonCursor cursor, int document, Place path, Part part) {
        Walks.enterObject(cursor, path);
        for (String key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
            if (key.equals("kwargs")) {
                members(cursor, document, path.key(key), part);
            } else {
                part.accept(document, key, path, cursor);
            }
        }
    }

    /** LangChain.js wraps each object that it serializes. */
    private static Fields unwrap(Fields fields) {
        return fields.whole().get("lc") != null ? fields.inside("kwargs") : fields;
    }

    private Node node(Fields wrapped, Dropped dropped) {
        Fields fields = unwrap(wrapped);
        Json id = fields.require("id");
        String text = requireNonNullElse(fields.id("id", id), "");
        boolean labelled = fields.whole().get("type") == null && fields.whole().get("label") != null;
        String member = labelled ? "label" : "type";
        String name = requireNonNullElse(fields.text(member, fields.take(member)), "");
        Json.Obj properties = properties(fields, dropped);
        if (labelled) {
            if (id != null && !properties.keys().contains("id")) {
                Fields.put(properties, "id", id);
            }
            return new Node(
                    fields, "", text, name.isEmpty() ? defaults.labels() : List.of(name), !name.isEmpty(), properties);
        }
        Json own = properties.get("id");
        if (own != null && !text.equals(Ids.plain(own))) {
            dropped.add("properties.id", own.at(fields.place("properties").key("id")));
        }
        return typed(fields, id, name, Fields.without(properties, "id"));
    }

    private Node typed(Fields fields, @Nullable Json id, String type, Json.Obj properties) {
        String label = type.isEmpty() ? defaults.labels().get(0) : type;
        boolean isSound = id != null && Ids.plain(id) != null;
        if (id != null) {
            Fields.put(properties, "id", id);
        }
        // No label has a NUL, so no other type and id spell the same.
        return new Node(
                fields,
                label + "\0",
                id != null && isSound ? Ids.exact(id) : "",
                List.of(label),
                true,
                properties,
                "id");
    }

    private void edge(Fields wrapped, int document, Visitor visitor, Dropped dropped) {
        Fields fields = unwrap(wrapped);
        List<Node> ends = new ArrayList<>(2);
        boolean byId =
                fields.whole().get("start_node_id") != null || fields.whole().get("end_node_id") != null;
        End start = byId ? Walks.end(fields, "start_node_id") : end(fields, "source", document, ends, dropped);
        End end = byId ? Walks.end(fields, "end_node_id") : end(fields, "target", document, ends, dropped);
        String type = defaults.typeOr(fields.text("type", fields.take("type")));
        Json.Obj properties = properties(fields, dropped);
        // An end that says more than its id joins the node, even if that is listed.
        ends.stream().filter(node -> node.properties().keys().size() > 1).forEach(visitor::node);
        visitor.edge(new Edge(fields, start, type, end, properties, null, null, ends));
    }

    private End end(Fields edge, String key, int document, List<Node> ends, Dropped dropped) {
        Json given = edge.require(key);
        Place place = edge.place(key);
        if (given == null) {
            return new End.Id("", place);
        }
        Fields fields = unwrap(new Fields(given instanceof Json.Obj ? given : withId(given), place));
        Json id = fields.whole().get("id");
        if (id != null && Ids.plain(id) != null && fields.whole().get("type") == null) {
            Json.Obj withType = Fields.without(fields.whole(), "type");
            Fields.put(withType, "type", new Json.Scalar(Value.of(typeOf(id, document, edge, key)), 0, 0));
            fields = new Fields(withType, place);
        }
        Node node = node(fields, dropped);
        if (fields.problems().isEmpty() && edge.problems().isEmpty()) {
            ends.add(node);
        }
        edge.problems().addAll(fields.problems());
        return new End.Id(node.uniqueId(), place);
    }

    private static Json withId(Json id) {
        return new Json.Obj(List.of("id"), List.of(id), id.line(), id.column());
    }

    /** The type of the node with this id in the same document, or else in any; empty if there is none. */
    private String typeOf(Json id, int document, Fields edge, String key) {
        if (types == null) {
            types = listTypes();
        }
        String type = types.getOrDefault(slot(id, document), types.get(slot(id, ANY_DOCUMENT)));
        if (SEVERAL.equals(type)) {
            edge.report(
                    Code.AMBIGUOUS,
                    key,
                    "nodes of several types have the id " + Texts.quote(Ids.exact(id))
                            + ". Give this end as an object with id and type.");
        }
        return requireNonNullElse(type, "");
    }

    private LongObjectHashMap<String> listTypes() {
        LongObjectHashMap<String> found = new LongObjectHashMap<>();
        parts((document, key, parent, cursor) -> {
            if (!key.equals("nodes")) {
                cursor.skip();
                return;
            }
            Walks.list(cursor, parent.key(key), (fields, name) -> {
                meter.checkTermination();
                Node node = node(fields, new Dropped());
                Json id = node.properties().get("id");
                if (id != null && fields.problems().isEmpty()) {
                    String type = node.labels().get(0);
                    meter.reserve(2 * HeapBytes.of(type));
                    for (long slot : new long[] {slot(id, document), slot(id, ANY_DOCUMENT)}) {
                        found.put(slot, type.equals(found.getOrDefault(slot, type)) ? type : SEVERAL);
                    }
                }
            });
        });
        return found;
    }

    private static long slot(Json id, int document) {
        return Equality.mix(Equality.hash(requireNonNullElse(Ids.plain(id), "")), document);
    }

    /** The last members to take. */
    private static Json.Obj properties(Fields fields, Dropped dropped) {
        Json.Obj properties =
                Fields.newObject(fields.whole().line(), fields.whole().column());
        for (String member : List.of("properties", "embedding_properties")) {
            if (fields.whole().get(member) instanceof Json.Arr pairs) {
                fields.take(member);
                pairs.elements().forEach(pair -> addPair(pair, properties, fields, member));
            } else {
                Json.Obj object = fields.takeObject(member);
                properties.keys().addAll(object.keys());
                properties.values().addAll(object.values());
            }
        }
        dropped.addRest(fields);
        return properties;
    }

    /** Language models are asked for properties as a list of keys and values, and some files keep that. */
    private static void addPair(Json json, Json.Obj properties, Fields fields, String member) {
        Json.Obj pair = json instanceof Json.Obj object ? object : Fields.EMPTY;
        Json key = pair.get("key");
        String name = key == null ? null : key.asText();
        Json value = pair.get("value");
        if (name == null) {
            fields.report(Code.WRONG_TYPE, member, "found a list. Give an object.");
        } else if (value != null) {
            Fields.put(properties, name, value);
        }
    }
}
