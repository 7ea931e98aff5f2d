package org.graphspec.format.tg.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphspec.model.Meter;

/**
 * Distinct keys for the unnamed nodes of a graph, from their surroundings and not their numbers.
 *
 * <p>A node's signature sums its edges to nodes that have keys. A node whose signature no other has takes it as its
 * key, which may single out its neighbours in turn. Only where that stops do values count, so that most keys outlive a
 * change of value; then the shape of what is left; and last, among nodes that still look alike, their numbers. Each
 * edge is handled a fixed number of times. The keys are stored, so this arithmetic never changes.
 */
final class AnonymousKeys {
    private static final int SHAPE_ROUNDS = 4;
    private static final int EDGE_BYTES = 150;

    private record Edge(Node to, long labelThere) {}

    private static final class Node {
        final int number;
        final List<Edge> edges = new ArrayList<>(2);
        long signature;
        long content;
        boolean hasKey;

        Node(int number) {
            this.number = number;
        }
    }

    private final Meter meter;
    private final Map<Integer, Node> nodes = new LinkedHashMap<>();

    /** The nodes without a key, by signature. */
    private final Map<Long, Set<Node>> alike = new HashMap<>();

    /** The signatures that gained or lost a node in this round. */
    private Set<Long> changed = new TreeSet<>();

    private final Map<Long, Integer> timesUsed = new HashMap<>();
    private final Map<Long, Integer> numberByKey = new HashMap<>();

    AnonymousKeys(IntStream unnamed, Meter meter) {
        this.meter = meter;
        unnamed.forEach(number -> {
            meter.reserve(3L * EDGE_BYTES);
            nodes.put(number, new Node(number));
        });
    }

    static long mix(long first, long second) {
        long mixed = first * 0x9E3779B97F4A7C15L + Long.rotateLeft(second, 31) + 0x2545F4914F6CDD1DL;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /**
     * Tells {@code at} of an edge. Call it for both ends.
     *
     * @param otherName the hash of the other end's name, if it has one
     */
    void edge(int at, long label, int other, long otherName) {
        Node node = nodes.get(at);
        if (node == null) {
            return;
        }
        Node unnamed = nodes.get(other);
        if (unnamed == null) {
            node.signature += mix(label, otherName);
        } else {
            meter.reserve(EDGE_BYTES);
            unnamed.edges.add(new Edge(node, label));
        }
    }

    void content(int at, long hash) {
        requireNonNull(nodes.get(at)).content += hash;
    }

    /** The node of each key. */
    Map<Long, Integer> assign() {
        regroup();
        waiting().forEach(node -> node.signature = mix(node.signature, node.content));
        regroup();
        for (int round = 0; round < SHAPE_ROUNDS; round++) {
            addShape();
            regroup();
        }
        List<Node> tied = waiting();
        tied.sort(Comparator.<Node>comparingInt(node -> groupOf(node.signature).size())
                .thenComparingLong(node -> node.signature)
                .thenComparingInt(node -> node.number));
        for (Node node : tied) {
            if (!node.hasKey) {
                giveKeys(List.of(node));
                spread();
            }
        }
        return numberByKey;
    }

    private List<Node> waiting() {
        return nodes.values().stream().filter(node -> !node.hasKey).collect(Collectors.toCollection(ArrayList::new));
    }

    private void addShape() {
        List<Node> waiting = waiting();
        waiting.forEach(node -> node.content = 0);
        for (Node node : waiting) {
            meter.checkTermination();
            node.edges.forEach(edge -> edge.to().content += mix(edge.labelThere(), node.signature));
        }
        waiting.forEach(node -> node.signature = mix(node.signature, node.content));
    }

    private void regroup() {
        alike.clear();
        waiting().forEach(this::enter);
        spread();
    }

    private void spread() {
        while (!changed.isEmpty()) {
            Set<Long> signatures = changed;
            changed = new TreeSet<>();
            giveKeys(signatures.stream()
                    .map(this::groupOf)
                    .filter(group -> group.size() == 1)
                    .map(group -> group.iterator().next())
                    .toList());
        }
    }

    /** All at once, so that their order does not matter. */
    private void giveKeys(List<Node> singled) {
        for (Node node : singled) {
            leave(node);
            node.hasKey = true;
        }
        for (Node node : singled) {
            long key;
            do {
                key = mix(node.signature, timesUsed.merge(node.signature, 1, Integer::sum));
            } while (numberByKey.putIfAbsent(key, node.number) != null);
            for (Edge edge : node.edges) {
                if (!edge.to().hasKey) {
                    leave(edge.to());
                    edge.to().signature += mix(edge.labelThere(), key);
                    enter(edge.to());
                }
            }
        }
    }

    private Set<Node> groupOf(long signature) {
        return alike.getOrDefault(signature, Set.of());
    }

    private void enter(Node node) {
        meter.checkTermination();
        alike.computeIfAbsent(node.signature, signature -> new LinkedHashSet<>(2))
                .add(node);
        changed.add(node.signature);
    }

    private void leave(Node node) {
        Set<Node> group = groupOf(node.signature);
        group.remove(node);
        if (group.isEmpty()) {
            alike.remove(node.signature);
        } else {
            changed.add(node.signature);
        }
    }
}
