package org.graphspec.format.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphspec.format.ItemSink;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.PropertyReader;
import org.graphspec.item.End;
import org.graphspec.item.Exists;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Update;
import org.graphspec.model.Value;
import org.graphspec.problem.Place;
import org.graphspec.problem.Problem;

/** Reads one item, and hands the sink either it or all that is wrong with it. */
public final class ItemReader {
    private static final List<String> NODE_KEYS =
            List.of("labels", "props", "match", "update", "replace", "matchLabels", "exists", "id");
    private static final List<String> RELATIONSHIP_KEYS =
            List.of("start", "end", "type", "props", "match", "update", "replace", "exists");

    public static final Set<String> KEYS =
            Stream.concat(NODE_KEYS.stream(), RELATIONSHIP_KEYS.stream()).collect(Collectors.toUnmodifiableSet());

    private final PropertyReader properties;

    public ItemReader(PropertyReader properties) {
        this.properties = properties;
    }

    /** In the array form, an item with any of these three keys is a relationship. */
    public static boolean isRelationship(Json json) {
        return json instanceof Json.Obj item
                && (item.get("start") != null || item.get("end") != null || item.get("type") != null);
    }

    void either(Json json, Place place, ItemSink sink) {
        if (isRelationship(json)) {
            relationship(json, place, sink);
        } else {
            node(json, place, sink);
        }
    }

    void node(Json json, Place place, ItemSink sink) {
        ItemMembers members = new ItemMembers(json, place, NODE_KEYS, properties, new ArrayList<>());
        NodeItem node = node(members);
        if (members.check(node)) {
            sink.node(node);
        } else {
            sink.rejectNode(node.id(), members.problems());
        }
    }

    void relationship(Json json, Place place, ItemSink sink) {
        ItemMembers members = new ItemMembers(json, place, RELATIONSHIP_KEYS, properties, new ArrayList<>());
        RelItem relationship = relationship(members);
        if (members.check(relationship)) {
            sink.relationship(relationship);
        } else {
            sink.rejectRelationship(members.problems());
        }
    }

    /** Reads a node without {@link ItemCheck}, for a template. It is of use only if {@code problems} did not grow. */
    public NodeItem uncheckedNode(Json json, Place place, List<Problem> problems) {
        return node(new ItemMembers(json, place, NODE_KEYS, properties, problems));
    }

    /** See {@link #uncheckedNode}. */
    public RelItem uncheckedRelationship(Json json, Place place, List<Problem> problems) {
        return relationship(new ItemMembers(json, place, RELATIONSHIP_KEYS, properties, problems));
    }

    private static NodeItem node(ItemMembers members) {
        List<String> labels = members.names("labels", List.of());
        return new NodeItem(
                members.place(),
                labels,
                members.names("matchLabels", labels),
                body(members),
                members.text("id"),
                members.has("matchLabels"));
    }

    private static RelItem relationship(ItemMembers members) {
        members.require("start", "end", "type");
        End start = members.end("start");
        End end = members.end("end");
        return new RelItem(
                members.place(), start, Objects.requireNonNullElse(members.text("type"), "?"), end, body(members));
    }

    private static MergeRequest body(ItemMembers members) {
        Map<String, Value> props = members.values("props");
        Match match = members.selection(
                "match", Match.Fixed.ABSENT, Match.Fixed.ANY, Match.Fixed.NEVER, Match.Keys::new, Match.Values::new);
        Update update = members.selection(
                "update", Update.Fixed.ALL, Update.Fixed.ALL, Update.Fixed.NONE, Update.Keys::new, Update.Values::new);
        return new MergeRequest(
                props,
                match,
                update,
                members.flag("replace", false, true, false),
                members.flag("exists", Exists.EITHER, Exists.REQUIRED, Exists.FORBIDDEN));
    }
}
