package org.graphspec.document;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphspec.format.GraphWriter;
import org.graphspec.item.Combiner;
import org.graphspec.item.EntityState;
import org.graphspec.item.Item;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Update;
import org.graphspec.item.rule.Step;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * A document's items for JSON Graph Spec and Cypher, which cannot add to a stored value or delete. Items that would add
 * to each other are joined beforehand, so an empty database still gets the same graph.
 */
public final class PlainItems {
    private static final int ITEM_BYTES = 400;
    private static final int PROPERTY_BYTES = 150;

    private record Identity(List<String> names, int start, int end, Map<String, Value> match) {}

    private final Document document;
    private final List<SectionItem> joined = new ArrayList<>();

    private PlainItems(Document document) {
        this.document = document;
    }

    /** Tells {@code warnings} what the items no longer say. */
    public static PlainItems of(Document document, Meter meter, Warnings warnings) {
        PlainItems items = new PlainItems(document);
        if (document.combines()) {
            items.join(meter);
            warnings.add(
                    Code.LOSSY,
                    Place.NOWHERE,
                    "the input adds to stored values and labels, but the output replaces those of what it matches."
                            + " An empty database gets the same graph; to add to one, import the input itself.");
        }
        if (!document.superseded().isEmpty() || document.replaces()) {
            warnings.add(
                    Code.LOSSY,
                    Place.NOWHERE,
                    "the input deletes what is left of its earlier version, but the output deletes nothing."
                            + " Delete the earlier version first, or import the input itself.");
        }
        return items;
    }

    /** All nodes, then all relationships. It can be asked for any number of times. */
    public Iterator<SectionItem> iterator() {
        return document.combines() ? joined.iterator() : document.items().iterator();
    }

    public List<Section> sections() {
        return document.sections();
    }

    public void writeTo(GraphWriter writer) throws IOException {
        Document.write(iterator(), writer);
    }

    private void join(Meter meter) {
        Map<Identity, Integer> positions = new HashMap<>();
        IntArrayList nodePositions = new IntArrayList();
        document.items().forEachOrdered(next -> {
            Item given = next.item();
            meter.checkTermination();
            meter.reserve(
                    ITEM_BYTES + (long) PROPERTY_BYTES * given.body().props().size());
            Item item = given instanceof RelItem each
                    ? each.between(nodePositions.get(each.startIndex()), nodePositions.get(each.endIndex()))
                    : given;
            Identity identity = identity(item);
            int position = identity == null ? joined.size() : positions.computeIfAbsent(identity, key -> joined.size());
            if (position == joined.size()) {
                joined.add(new SectionItem(item, next.section()));
            } else {
                SectionItem earlier = joined.get(position);
                Item both = add(earlier.item(), item, next.section().combiner());
                joined.set(position, new SectionItem(both, earlier.section()));
            }
            if (item instanceof NodeItem) {
                nodePositions.add(position);
            }
        });
    }

    /** Null for an item that is to stay as it is. */
    private static @Nullable Identity identity(Item item) {
        Map<String, Value> match = Step.matchValues(item);
        if (match == null || item.body().update() != Update.Fixed.COMBINE) {
            return null;
        }
        return item instanceof RelItem each
                ? new Identity(List.of(each.type()), each.startIndex(), each.endIndex(), match)
                : new Identity(((NodeItem) item).matchLabels(), -1, -1, match);
    }

    private static List<String> labels(Item item) {
        return item instanceof NodeItem node ? node.labels() : List.of();
    }

    private static Item add(Item earlier, Item later, Combiner combiner) {
        Map<String, Value> stored = new LinkedHashMap<>(earlier.body().props());
        stored.values().removeIf(Value::isNull);
        Map<String, Value> props = new LinkedHashMap<>(earlier.body().props());
        props.putAll(combiner.combine(
                new EntityState(labels(earlier), stored),
                new EntityState(labels(later), later.body().props())));
        MergeRequest body = earlier.body().withProps(props);
        if (earlier instanceof RelItem each) {
            return new RelItem(each.place(), each.start(), each.type(), each.end(), body);
        }
        NodeItem node = (NodeItem) earlier;
        List<String> labels = Stream.concat(node.labels().stream(), labels(later).stream())
                .distinct()
                .toList();
        return new NodeItem(node.place(), labels, node.matchLabels(), body, node.id());
    }
}
