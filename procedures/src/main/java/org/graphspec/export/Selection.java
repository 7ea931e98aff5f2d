package org.graphspec.export;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;
import org.graphspec.store.Entities;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/** The nodes and relationships to export, as sorted ids. A node's position is its index in the document. */
final class Selection {
    static final Option<List<?>> NODES = entities("nodes", Node.class);
    static final Option<List<?>> RELATIONSHIPS = entities("relationships", Relationship.class);

    private final SortedIds nodes;
    /** Null for the whole database. */
    private final @Nullable SortedIds relationships;

    private final SortedIds starts;

    private Selection(SortedIds nodes, @Nullable SortedIds relationships, SortedIds starts) {
        this.nodes = nodes;
        this.relationships = relationships;
        this.starts = starts;
    }

    static Selection of(Transaction tx, Options options, Meter meter) {
        SortedIds nodes = new SortedIds(meter);
        if (!options.has(NODES) && !options.has(RELATIONSHIPS)) {
            try (ResourceIterable<Node> all = tx.getAllNodes()) {
                all.forEach(node -> nodes.add(Entities.id(node)));
            }
            return new Selection(nodes.sort(), null, nodes);
        }
        forEach(options, NODES, tx::getNodeByElementId, node -> nodes.add(Entities.id(node)));
        SortedIds relationships = new SortedIds(meter);
        SortedIds starts = new SortedIds(meter);
        forEach(options, RELATIONSHIPS, tx::getRelationshipByElementId, relationship -> {
            long start = Entities.id(relationship.getStartNode());
            relationships.add(Entities.id(relationship));
            starts.add(start);
            nodes.add(start);
            nodes.add(Entities.otherEnd(relationship, start));
        });
        return new Selection(nodes.sort(), relationships.sort(), starts.sort());
    }

    private static Option<List<?>> entities(String name, Class<? extends Entity> kind) {
        String wanted = "a list of " + name + " or of their element ids";
        return new Option<>(name, given -> {
            List<?> list = kind.isInstance(given) ? List.of(given) : Option.asList(given, wanted);
            list.stream()
                    .filter(each -> each != null && !(each instanceof String))
                    .forEach(each -> Option.as(kind, each, wanted));
            return list;
        });
    }

    private static <T> void forEach(
            Options options, Option<List<?>> option, Function<String, T> byElementId, Consumer<T> action) {
        for (Object given : options.get(option, List.of())) {
            if (given == null) {
                continue;
            }
            String id = given instanceof Entity entity ? entity.getElementId() : given.toString();
            T found;
            try {
                found = byElementId.apply(id);
            } catch (NotFoundException | IllegalArgumentException e) {
                throw new Refusal(
                        Code.NOT_FOUND,
                        Options.place(option.name()),
                        "none of this database's " + option.name() + " has the element id " + Texts.quote(id)
                                + ". Leave it out.");
            }
            action.accept(found);
        }
    }

    boolean isWholeDatabase() {
        return relationships == null;
    }

    int nodeCount() {
        return nodes.size();
    }

    long nodeAt(int index) {
        return nodes.get(index);
    }

    /** Negative for a node outside the selection. */
    int indexOf(long node) {
        return nodes.indexOf(node);
    }

    boolean mayStartRelationships(long node) {
        return isWholeDatabase() || starts.indexOf(node) >= 0;
    }

    boolean hasRelationship(long relationship) {
        return relationships == null || relationships.indexOf(relationship) >= 0;
    }
}
