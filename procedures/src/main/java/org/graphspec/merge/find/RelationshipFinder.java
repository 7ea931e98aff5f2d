package org.graphspec.merge.find;

import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graphspec.item.EntityState;
import org.graphspec.merge.collect.IdMultimap;
import org.graphspec.merge.collect.IdSet;
import org.graphspec.merge.collect.MatchFingerprints;
import org.graphspec.merge.target.EntityKind;
import org.graphspec.merge.target.StoredLink;
import org.graphspec.merge.target.Target;
import org.graphspec.model.Equality;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.RelationshipType;

/**
 * Finds the relationships between two nodes, within one transaction. It never searches a node that this transaction
 * created, and reads another's relationships of a type once, from the end that has fewer.
 */
public final class RelationshipFinder {
    /** Reading this many is about as cheap as asking for the degree. */
    private static final int FEW_RELATIONSHIPS = 64;

    private static final int MANY_ITEMS = 1_000;
    /** Up to this many parallel relationships are compared one by one. */
    private static final int FEW_PARALLELS = 8;

    private static final int MOST_KEY_SETS = 8;
    private static final int NODE_BYTES = 32;

    private final Target target;
    private final IdSet createdNodes;
    private final Meter meter;
    /** Among many items, a start is likely to come again, and reading from one side alone reads nothing twice. */
    private final int fewFromStart;

    /** Small numbers for nodes with other ids, so that any two make an exact key. */
    private final LongIntHashMap numbers = new LongIntHashMap();

    private final IdSet locked;
    private final IdSet known;
    private final Map<String, OfType> types = new HashMap<>();
    private boolean lastWasMissing;

    RelationshipFinder(Target target, IdSet createdNodes, long expectedItems, Meter meter) {
        this.fewFromStart = expectedItems < MANY_ITEMS ? FEW_RELATIONSHIPS : 4 * FEW_RELATIONSHIPS;
        this.target = target;
        this.createdNodes = createdNodes;
        this.meter = meter;
        this.known = new IdSet(meter);
        this.locked = new IdSet(meter);
    }

    /**
     * The matches, lowest id first. If there are none, no other transaction can merge one before this one ends: as MERGE
     * does, this locks both nodes and looks again.
     *
     */
    public List<Found> find(StoredLink link, Map<String, Value> match) {
        OfType type = type(link);
        if (createdNodes.contains(link.start()) || createdNodes.contains(link.end())) {
            return type.matches(link, match);
        }
        // Misses come in runs, and then the look before the lock would be wasted.
        if (!lastWasMissing) {
            type.load(link, false);
            List<Found> found = type.matches(link, match);
            if (!found.isEmpty()) {
                return found;
            }
        }
        lock(Math.min(link.start(), link.end()));
        lock(Math.max(link.start(), link.end()));
        type.load(link, true);
        List<Found> found = type.matches(link, match);
        lastWasMissing = found.isEmpty();
        return found;
    }

    public void created(StoredLink link, long id, EntityState state) {
        OfType type = type(link);
        known.add(id);
        type.between.add(pair(link), id);
        changed(link, id, state);
    }

    public void changed(StoredLink link, long id, EntityState state) {
        OfType type = type(link);
        if (!type.keySets.isEmpty()) {
            long pair = pair(link);
            type.keySets
                    .getOrDefault(pair, List.of())
                    .forEach(keys -> type.byValues.add(MatchFingerprints.fingerprint(pair, keys, state.props()), id));
        }
    }

    public void deleted(StoredLink link, long id) {
        type(link).between.retain(pair(link), other -> other != id);
    }

    private OfType type(StoredLink link) {
        return types.computeIfAbsent(link.type(), OfType::new);
    }

    private void lock(long node) {
        if (locked.add(node)) {
            target.lock(EntityKind.NODE, node);
        }
    }

    private long pair(StoredLink link) {
        return pair(link.start(), link.end());
    }

    private long pair(long start, long end) {
        return (long) number(start) << 32 | Integer.toUnsignedLong(number(end));
    }

    private int number(long node) {
        if (node >= 0 && node <= Integer.MAX_VALUE) {
            return (int) node;
        }
        int slot = numbers.indexOf(node);
        if (numbers.indexExists(slot)) {
            return numbers.indexGet(slot);
        }
        meter.reserve(NODE_BYTES);
        numbers.indexInsert(slot, node, -1 - numbers.size());
        return -numbers.size();
    }

    /** What is known of each node's relationships of one type and direction. */
    private final class Side {
        final Direction direction;
        final IdSet read = new IdSet(meter);
        final IdSet readUnderLock = new IdSet(meter);
        final IdSet many = new IdSet(meter);

        Side(Direction direction) {
            this.direction = direction;
        }

        boolean has(long node, boolean underLock) {
            return readUnderLock.contains(node) || (!underLock && read.contains(node));
        }
    }

    private final class OfType {
        final RelationshipType type;
        final Side outgoing = new Side(Direction.OUTGOING);
        final Side incoming = new Side(Direction.INCOMING);
        final IdMultimap between = new IdMultimap(meter);
        /** For a pair with many parallels, the sets of keys by whose values they are filed. */
        final LongObjectHashMap<List<Set<String>>> keySets = new LongObjectHashMap<>();

        final IdMultimap byValues = new IdMultimap(meter);

        /** The latest start that has many, its degree, and how many relationships of its ends were read instead. */
        private long hub = -1;

        private long hubDegree;
        private long readForHub;

        OfType(String name) {
            type = RelationshipType.withName(name);
        }

        void load(StoredLink link, boolean underLock) {
            long start = link.start();
            long end = link.end();
            if (outgoing.has(start, underLock)
                    || incoming.has(end, underLock)
                    || readIfFew(outgoing, start, fewFromStart)) {
                return;
            }
            if (start != hub) {
                hub = start;
                hubDegree = degree(outgoing, start);
                readForHub = 0;
            }
            if (readForHub < hubDegree && readIfFew(incoming, end, FEW_RELATIONSHIPS)) {
                return;
            }
            // A run of items from one start reads its ends only until that has cost as much as reading the start.
            if (hubDegree <= readForHub || hubDegree <= readForHub + degree(incoming, end)) {
                read(outgoing, start, Long.MAX_VALUE);
            } else {
                read(incoming, end, Long.MAX_VALUE);
            }
        }

        private long degree(Side side, long node) {
            return target.store().node(node).getDegree(type, side.direction);
        }

        private boolean readIfFew(Side side, long node, int few) {
            return !side.many.contains(node) && read(side, node, few);
        }

        private boolean read(Side side, long node, long limit) {
            boolean all = target.store().neighbours(node, type, side.direction, limit, (id, other) -> {
                readForHub++;
                if (known.add(id)) {
                    long pair = side.direction == Direction.OUTGOING ? pair(node, other) : pair(other, node);
                    between.add(pair, id);
                    keySets.remove(pair);
                }
            });
            (!all ? side.many : locked.contains(node) ? side.readUnderLock : side.read).add(node);
            return all;
        }

        List<Found> matches(StoredLink link, Map<String, Value> match) {
            long pair = pair(link);
            int parallels = between.length(pair);
            if (parallels == 0) {
                return List.of();
            }
            boolean filed = parallels > FEW_PARALLELS && !match.isEmpty() && fileByValues(pair, match.keySet());
            long key = filed ? MatchFingerprints.fingerprint(pair, match.keySet(), match) : pair;
            List<Found> found = new ArrayList<>(1);
            (filed ? byValues : between).retain(key, id -> {
                if (match.isEmpty()) {
                    return found.add(new Found(id, null));
                }
                EntityState state = target.read(EntityKind.RELATIONSHIP, id);
                if (state != null && Equality.holds(state.props(), match)) {
                    return found.add(new Found(id, state));
                }
                return state != null
                        && (!filed || MatchFingerprints.fingerprint(pair, match.keySet(), state.props()) == key);
            });
            return found;
        }

        private boolean fileByValues(long pair, Set<String> keys) {
            List<Set<String>> filed = keySets.getOrDefault(pair, List.of());
            if (filed.contains(keys) || filed.size() == MOST_KEY_SETS) {
                return filed.contains(keys);
            }
            keySets.put(
                    pair,
                    Stream.concat(filed.stream(), Stream.of(Set.copyOf(keys))).toList());
            between.retain(pair, id -> {
                EntityState state = target.read(EntityKind.RELATIONSHIP, id);
                if (state != null) {
                    byValues.add(MatchFingerprints.fingerprint(pair, keys, state.props()), id);
                }
                return state != null;
            });
            return true;
        }
    }
}
