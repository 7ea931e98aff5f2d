package org.graphspec.format.graph.identity;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongLongHashMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphspec.format.ReadContext;
import org.graphspec.format.json.Json;
import org.graphspec.item.End;
import org.graphspec.model.Equality;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.MemoryLease;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A layout in which a node or an edge may stand many times, as one that has each once, with the labels and properties of
 * all its mentions. A first walk finds those whose mentions differ: they alone are held in memory, and come last.
 */
public record JoinedRepeats(Layout layout, ReadContext context) implements Layout {
    private static final int BYTES_PER_ID = 64;

    @Override
    public String unknownEndRemedy() {
        return layout.unknownEndRemedy();
    }

    @Override
    public void walk(Visitor visitor) {
        MemoryLease meter = new MemoryLease(context.meter());
        Mentions mentions = new Mentions(IdentityOptions.of(context.options()), meter);
        layout.walk(mentions);
        Joiner joiner = new Joiner(mentions, visitor, meter);
        layout.walk(joiner);
        joiner.held.values().forEach(joined -> joined.handTo(visitor));
        meter.release();
    }

    /** An item with a problem joins nothing. */
    private static final class Mentions implements Visitor {
        private final IdentityOptions options;
        private final MemoryLease meter;
        /** From an item's identity to the content of its first mention. */
        private final LongLongHashMap contents = new LongLongHashMap();

        private final LongHashSet differing = new LongHashSet();

        Mentions(IdentityOptions options, MemoryLease meter) {
            this.options = options;
            this.meter = meter;
        }

        @Override
        public void node(Node node) {
            add(identity(node), ContentHash.of(node), node.fields());
        }

        @Override
        public void edge(Edge edge) {
            add(identity(edge), ContentHash.of(edge.properties()), edge.fields());
        }

        @Override
        public void report(Problem problem) {
            meter.checkTermination();
        }

        private void add(long identity, long content, Fields fields) {
            meter.checkTermination();
            if (!fields.problems().isEmpty()) {
                return;
            }
            if (contents.putIfAbsent(identity, content)) {
                meter.reserve(BYTES_PER_ID);
            } else if (contents.get(identity) != content) {
                differing.add(identity);
            }
        }

        long identity(Node node) {
            return Equality.hash(node.uniqueId());
        }

        /** Its type and ends, with its id and the keys of its type if there are any. */
        long identity(Edge edge) {
            long hash = Equality.mix(Equality.mix(hash(edge.start()), hash(edge.end())), Equality.hash(edge.type()));
            for (String key : options.keysOf(edge.type())) {
                Json value = edge.properties().get(key);
                hash = Equality.mix(hash, value == null ? 0 : ContentHash.of(value));
            }
            return edge.id() == null ? hash : Equality.mix(hash, Equality.hash(edge.id()));
        }

        private static long hash(End end) {
            return Equality.hash(((End.Id) end).id());
        }
    }

    private static final class Joiner implements Visitor {
        private final Mentions mentions;
        private final Visitor visitor;
        private final MemoryLease meter;
        private final LongHashSet handedOn = new LongHashSet();
        private final Map<Long, Joined> held = new LinkedHashMap<>();

        Joiner(Mentions mentions, Visitor visitor, MemoryLease meter) {
            this.mentions = mentions;
            this.visitor = visitor;
            this.meter = meter;
        }

        @Override
        public void node(Node node) {
            long identity = mentions.identity(node);
            if (!node.fields().problems().isEmpty()) {
                // Under an id of its own, so that skipping it leaves the node's other mentions alone.
                visitor.node(
                        mentions.contents.containsKey(identity)
                                ? new Node(node.fields(), "\0", node.uniqueId(), node.labels(), true, node.properties())
                                : node);
            } else if (mentions.differing.contains(identity)) {
                Joined joined = held.computeIfAbsent(identity, first -> new Joined(node, null));
                if (node.labelsMayChange()) {
                    joined.labels.addAll(node.labels());
                }
                join(joined, node.properties(), node.fields());
            } else if (isFirst(identity)) {
                visitor.node(node);
            }
        }

        @Override
        public void edge(Edge edge) {
            long identity = mentions.identity(edge);
            if (edge.fields().problems().isEmpty() && mentions.differing.contains(identity)) {
                join(held.computeIfAbsent(identity, first -> new Joined(null, edge)), edge.properties(), edge.fields());
            } else if (!edge.fields().problems().isEmpty() || isFirst(identity)) {
                visitor.edge(edge);
            }
        }

        @Override
        public void report(Problem problem) {
            visitor.report(problem);
        }

        private boolean isFirst(long identity) {
            meter.checkTermination();
            return handedOn.add(identity);
        }

        /** The last value wins, and a null says nothing. */
        private void join(Joined joined, Json.Obj properties, Fields fields) {
            meter.checkTermination();
            meter.reserve(joined.properties.isEmpty() ? 4L * HeapBytes.ENTITY_BYTES : 0);
            for (int i = 0; i < properties.keys().size(); i++) {
                String key = properties.keys().get(i);
                Json value = properties.values().get(i);
                if (value.isNull()) {
                    continue;
                }
                Json earlier = joined.properties.put(key, value);
                if (earlier == null || ContentHash.of(earlier) != ContentHash.of(value)) {
                    meter.reserve(bytes(value));
                    if (earlier != null) {
                        report(Problem.warning(
                                Code.LOSSY,
                                fields.propertyPlace(key, value),
                                "this replaces " + earlier.describe() + ", which an earlier mention gave."));
                    }
                }
            }
        }

        private static long bytes(Json json) {
            List<Json> parts = json instanceof Json.Obj object
                    ? object.values()
                    : json instanceof Json.Arr list ? list.elements() : List.of();
            return parts.stream().mapToLong(Joiner::bytes).sum()
                    + HeapBytes.of(json instanceof Json.Scalar scalar ? scalar.value() : Value.NULL, 64);
        }
    }

    /** The first mention, of a node or else of an edge, and what all mentions add up to. */
    private record Joined(@Nullable Node node, @Nullable Edge edge, Set<String> labels, Map<String, Json> properties) {
        Joined(@Nullable Node node, @Nullable Edge edge) {
            this(node, edge, new LinkedHashSet<>(), new LinkedHashMap<>());
        }

        void handTo(Visitor visitor) {
            Json.Obj all =
                    new Json.Obj(new ArrayList<>(properties.keySet()), new ArrayList<>(properties.values()), 0, 0);
            if (edge != null) {
                visitor.edge(edge.with(edge.type(), all));
            } else if (node != null) {
                List<String> own = labels.isEmpty() ? node.labels() : List.copyOf(labels);
                visitor.node(new Node(node.fields(), node.graph(), node.id(), own, !labels.isEmpty(), all, node.key()));
            }
        }
    }
}
