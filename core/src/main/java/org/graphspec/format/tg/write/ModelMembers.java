package org.graphspec.format.tg.write;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphspec.format.tg.stored.ModelNode;
import org.graphspec.format.tg.stored.TgNames;
import org.graphspec.format.tg.stored.Uris;
import org.graphspec.format.tg.write.GatheredItems.Arc;
import org.graphspec.format.tg.write.GatheredItems.Vertex;
import org.graphspec.model.Meter;

/** What of a selection belongs to some models: what they own, and what users have joined to that. */
final class ModelMembers {
    private final Set<String> models;
    private final Set<String> roots;
    private final Set<String> shared;
    private final BitSet nodes = new BitSet();
    private final List<Arc> statements = new ArrayList<>();

    ModelMembers(
            GatheredItems selection, List<ModelNode> chosen, Set<String> shared, Vocabulary vocabulary, Meter meter) {
        this.models = chosen.stream().map(ModelNode::name).collect(Collectors.toSet());
        this.roots = chosen.stream().flatMap(model -> model.roots().stream()).collect(Collectors.toSet());
        this.shared = shared;
        Deque<Vertex> reached = new ArrayDeque<>();
        selection.nodes().stream()
                .filter(node -> node.isResource() && models.contains(node.model()))
                .forEach(node -> reach(node, reached));
        List<Arc> added = new ArrayList<>();
        Map<Integer, List<Vertex>> neighbours = new HashMap<>();
        for (Arc arc : selection.relationships()) {
            meter.checkTermination();
            boolean owned = models.contains(arc.model());
            if ((owned || arc.model().isEmpty()) && !vocabulary.links(arc).isEmpty()) {
                (owned ? statements : added).add(arc);
                noteIfNew(arc.start(), arc.end(), neighbours);
                noteIfNew(arc.end(), arc.start(), neighbours);
            }
        }
        while (!reached.isEmpty()) {
            neighbours.getOrDefault(reached.remove().index(), List.of()).forEach(node -> reach(node, reached));
        }
        added.stream().filter(this::touches).forEach(statements::add);
        statements.removeIf(arc -> !isEnd(arc.start()) || !isEnd(arc.end()));
    }

    private void noteIfNew(Vertex from, Vertex node, Map<Integer, List<Vertex>> neighbours) {
        String uri = node.uri();
        if (node.isResource()
                && node.model().isEmpty()
                && !shared.contains(uri)
                && !TgNames.isPlaceholder(node.props())
                && (uri.isEmpty() || Uris.isWithin(uri, roots))) {
            neighbours.computeIfAbsent(from.index(), index -> new ArrayList<>()).add(node);
        }
    }

    private void reach(Vertex node, Deque<Vertex> reached) {
        if (!contains(node)) {
            nodes.set(node.index());
            reached.add(node);
        }
    }

    private boolean isEnd(Vertex node) {
        return contains(node) || (node.isResource() && !node.uri().isEmpty());
    }

    boolean contains(Vertex node) {
        return nodes.get(node.index());
    }

    boolean touches(Arc relationship) {
        return contains(relationship.start()) || contains(relationship.end());
    }

    List<Arc> statements() {
        return statements;
    }
}
