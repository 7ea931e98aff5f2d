package org.graphspec.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graphspec.export.KeyRules.Rule;
import org.graphspec.item.Match;
import org.graphspec.item.MergeRequest;
import org.graphspec.item.RelItem;
import org.graphspec.item.Update;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Warnings;
import org.graphspec.store.Entities;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * Makes the items of relationships, one start node at a time. Parallel ones, which share type and ends, are matched on
 * what tells them apart.
 */
final class RelationshipItems {
    private static final int LINK_BYTES = 56;
    private static final Comparator<Link> ORDER = Comparator.comparingInt(Link::end)
            .thenComparing(Link::type)
            .thenComparingInt(Link::keyCount)
            .thenComparingLong(Link::id);

    private enum Identity {
        ENDS,
        RULE,
        ALL_PROPERTIES,
        /** As the last, but a parallel relationship with more properties may match too, and must not be changed. */
        FEWER_PROPERTIES,
        NONE
    }

    /** @param keyCount orders parallel ones, so that none is imported after one that it would match */
    private record Link(long id, int end, String type, Identity identity, List<String> keys, int keyCount) {
        Link by(Identity newIdentity, List<String> newKeys, int newKeyCount) {
            return new Link(id, end, type, newIdentity, newKeys, newKeyCount);
        }
    }

    private final Transaction tx;
    private final Selection selection;
    private final KeyRules rules;
    private final Meter meter;
    private final Warnings warnings;
    private final Map<String, Long> keyless = new TreeMap<>();
    private List<Link> links = List.of();
    private int start = -1;
    private int position;
    private int count;

    RelationshipItems(Transaction tx, Selection selection, KeyRules rules, Meter meter, Warnings warnings) {
        this.tx = tx;
        this.selection = selection;
        this.rules = rules;
        this.meter = meter;
        this.warnings = warnings;
    }

    boolean hasNext() {
        while (true) {
            meter.checkTermination();
            if (position < links.size()) {
                if (selection.hasRelationship(links.get(position).id())) {
                    return true;
                }
                position++;
            } else if (start + 1 < selection.nodeCount()) {
                meter.reserve((long) -LINK_BYTES * links.size());
                long node = selection.nodeAt(++start);
                links = selection.mayStartRelationships(node) ? linksFrom(node) : List.of();
                position = 0;
            } else {
                return false;
            }
        }
    }

    /** Only after {@link #hasNext}. */
    RelItem next() {
        Link link = links.get(position++);
        Place place = Place.item("rels", count++);
        Relationship relationship = Entities.relationship(tx, link.id());
        Map<String, Value> props = EntityReader.state(relationship, place).props();
        MergeRequest body =
                switch (link.identity()) {
                    case ENDS -> MergeRequest.of(props, Match.Fixed.ABSENT);
                    case RULE -> MergeRequest.of(props, new Match.Keys(link.keys()));
                    case ALL_PROPERTIES -> MergeRequest.of(props, new Match.Keys(matchable(props)));
                    case FEWER_PROPERTIES ->
                        MergeRequest.of(props, new Match.Keys(matchable(props)), Update.Fixed.NONE);
                    case NONE -> MergeRequest.of(props, Match.Fixed.NEVER);
                };
        if (link.identity() == Identity.NONE) {
            keyless.merge(link.type(), 1L, Long::sum);
        }
        return EntityReader.checked(RelItem.of(place, start, link.type(), link.end(), body), relationship);
    }

    void finish() {
        keyless.forEach((type, twins) -> warnings.add(
                Code.NO_KEY,
                Place.NOWHERE,
                "no property tells " + twins + " of the " + Texts.quote(type) + " relationships from a parallel one,"
                        + " so every import creates them again. Add a property that differs."));
    }

    /** Those outside the selection are among them, since an import would match them too. */
    private List<Link> linksFrom(long node) {
        List<Link> found = new ArrayList<>();
        try (ResourceIterable<Relationship> outgoing = Entities.node(tx, node).getRelationships(Direction.OUTGOING)) {
            for (Relationship each : outgoing) {
                meter.checkTermination();
                int end = selection.indexOf(Entities.otherEnd(each, node));
                if (end >= 0) {
                    meter.reserve(LINK_BYTES);
                    found.add(new Link(Entities.id(each), end, each.getType().name(), Identity.ENDS, List.of(), 0));
                }
            }
        }
        found.sort(ORDER);
        for (int from = 0, to = 0; from < found.size(); from = to) {
            Link first = found.get(from);
            while (to < found.size()
                    && found.get(to).end() == first.end()
                    && found.get(to).type().equals(first.type())) {
                to++;
            }
            identify(found.subList(from, to));
        }
        return found;
    }

    private void identify(List<Link> parallel) {
        for (Rule rule : rules.ofType(parallel.get(0).type())) {
            if (tellsApart(rule, parallel)) {
                parallel.replaceAll(link -> link.by(Identity.RULE, rule.keys(), 0));
                return;
            }
        }
        if (parallel.size() > 1) {
            identifyByProperties(parallel);
        }
    }

    private boolean tellsApart(Rule rule, List<Link> parallel) {
        SortedIds hashes = new SortedIds(meter);
        for (Link link : parallel) {
            KeyRules.hash(EntityReader.values(Entities.relationship(tx, link.id()), rule.keys()), rule.keys())
                    .ifPresent(hashes::add);
        }
        boolean distinct = hashes.sort().size() == parallel.size();
        hashes.release();
        return distinct;
    }

    private void identifyByProperties(List<Link> parallel) {
        long[] hashes = new long[parallel.size()];
        SortedIds all = new SortedIds(meter);
        int mostKeys = 0;
        for (int i = 0; i < hashes.length; i++) {
            Link link = parallel.get(i);
            Map<String, Value> props =
                    Entities.state(Entities.relationship(tx, link.id())).props();
            List<String> keys = matchable(props);
            hashes[i] = KeyRules.hash(props, keys).orElseThrow();
            all.add(hashes[i]);
            mostKeys = Math.max(mostKeys, keys.size());
            parallel.set(i, link.by(Identity.ALL_PROPERTIES, List.of(), keys.size()));
        }
        SortedIds shared = all.repeats();
        for (int i = 0; i < hashes.length; i++) {
            Link link = parallel.get(i);
            boolean isTwin = shared.indexOf(hashes[i]) >= 0;
            if (isTwin || link.keyCount() < mostKeys) {
                parallel.set(
                        i, link.by(isTwin ? Identity.NONE : Identity.FEWER_PROPERTIES, List.of(), link.keyCount()));
            }
        }
        shared.release();
        parallel.sort(ORDER);
    }

    private static List<String> matchable(Map<String, Value> props) {
        return props.entrySet().stream()
                .filter(entry -> KeyRules.isMatchable(entry.getValue()))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }
}
