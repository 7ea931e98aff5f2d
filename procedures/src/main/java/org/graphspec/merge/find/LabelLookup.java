package org.graphspec.merge.find;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.graphspec.item.EntityState;
import org.graphspec.item.rule.MatchShape;
import org.graphspec.merge.collect.CacheSize;
import org.graphspec.merge.collect.EntityIds;
import org.graphspec.merge.collect.IdMultimap;
import org.graphspec.merge.collect.MatchFingerprints;
import org.graphspec.merge.collect.StateBytes;
import org.graphspec.merge.target.EntityKind;
import org.graphspec.model.Equality;
import org.graphspec.model.MemoryLease;
import org.graphspec.model.Meter;
import org.graphspec.model.Value;
import org.graphspec.store.Indexes;
import org.jspecify.annotations.Nullable;

/**
 * Finds matches among the nodes of one label. It seeks an index while that is cheaper than reading the label once into
 * a table of fingerprints. Either way it only proposes candidates, and each is checked against the node itself,
 * except for a {@linkplain #recall reference}.
 */
final class LabelLookup {
    /** Fewer items than this never pay for counting the label. */
    private static final int FEW_ITEMS = 32;
    /** Reading this many nodes in a scan costs about as much as one seek. */
    private static final int NODES_PER_SEEK = 2;
    /** With an index to fall back on, the table stays this small. */
    private static final int MOST_ENTRIES = 1 << 20;

    private static final int UNREAD_BYTES = 12;
    private static final int MOST_RECENT = 1 << 12;
    private static final int NODES_WORTH_A_WARNING = 1_000;

    /** A seek's result, kept true as nodes are written, so that a repeated item seeks once. */
    private record Recent(long fingerprint, Map<String, Value> match, LongArrayList candidates) {}

    private final @Nullable String label;
    private final List<MatchShape> shapes;
    private final MatchFingerprints probes;
    private final long items;
    private final NodeFinder finder;
    private final MemoryLease tableMemory;
    private @Nullable Recent[] recent;
    private @Nullable IdMultimap table;
    /** The label's nodes that are not in the table yet, from {@code nextUnread} on. A unique key is sought only until it is met. */
    private LongArrayList unread = new LongArrayList(0);

    private int nextUnread;
    private boolean tableIsOptional;
    /** Candidates from an index that did not match, which shows that it covers too few of the keys. */
    private long wasted;

    private long nextCountAt;

    LabelLookup(@Nullable String label, List<MatchShape> shapes, long items, NodeFinder finder, Meter meter) {
        this.label = label;
        this.shapes = shapes;
        this.probes = new MatchFingerprints(shapes);
        this.items = items;
        this.finder = finder;
        this.tableMemory = new MemoryLease(meter);
        this.recent = new Recent[CacheSize.count(items, MOST_RECENT)];
        this.nextCountAt = items < FEW_ITEMS ? FEW_ITEMS : 0;
    }

    MatchFingerprints probes() {
        return probes;
    }

    List<Found> find(
            TransactionCache session, MatchShape shape, Indexes.@Nullable Index index, Map<String, Value> match) {
        if (table != null && !hasUnread()) {
            return lookUp(session, table, shape, match);
        }
        List<Map<String, Value>> sought = index == null
                ? List.of()
                : EqualIndexValues.of(requireNonNull(MatchFingerprints.pick(match, index.keys())));
        if (table == null && sought.isEmpty()) {
            fill(session, false);
        } else if (table == null && wasted >= nextCountAt) {
            fillIfSmall(session);
        }
        IdMultimap filed = table;
        if (filed == null) {
            return seek(session, shape, sought, match);
        }
        if (index != null && index.unique() && !sought.isEmpty() && hasUnread()) {
            return sought.size() == 1
                    ? readUpTo(session, filed, shape, match)
                    : verify(session, seekAll(session, sought), shape, match);
        }
        readAll(session, filed);
        return lookUp(session, filed, shape, match);
    }

    /**
     * The one node that the table has for a key of text and integers, without a look at it; null if in doubt. The
     * fingerprints have 64 bits and a seed that no file knows, so a key that is missing passes for one of a million
     * stored ones about once in 10^13 times.
     */
    @Nullable
    Found recall(TransactionCache session, MatchShape shape, Map<String, Value> match) {
        IdMultimap filed = table;
        if (filed == null || !probes.isWhole(shape)) {
            return null;
        }
        for (Value value : match.values()) {
            if (!(value instanceof Value.Text || value instanceof Value.Int)) {
                return null;
            }
        }
        readAll(session, filed);
        long fingerprint = probes.ofItem(shape, match).get(0);
        return filed.length(fingerprint) == 1 ? new Found(filed.only(fingerprint), null) : null;
    }

    /** A file that is loaded again asks for its nodes in the order of their ids, so each is read only once. */
    private List<Found> readUpTo(
            TransactionCache session, IdMultimap filed, MatchShape shape, Map<String, Value> match) {
        List<Found> found = lookUp(session, filed, shape, match);
        while (found.isEmpty() && hasUnread()) {
            Found next = readNext(session, filed);
            if (next.state() != null && matches(next.state(), shape, match)) {
                return List.of(next);
            }
        }
        return found;
    }

    private void readAll(TransactionCache session, IdMultimap filed) {
        while (hasUnread()) {
            readNext(session, filed);
        }
    }

    private boolean hasUnread() {
        return nextUnread < unread.size();
    }

    private Found readNext(TransactionCache session, IdMultimap filed) {
        session.checkTermination();
        long id = unread.get(nextUnread++);
        return new Found(id, read(session, id, fingerprint -> true, filed));
    }

    private @Nullable EntityState read(TransactionCache session, long id, LongPredicate wanted, IdMultimap filed) {
        EntityState node = session.target().read(EntityKind.NODE, id);
        if (node != null) {
            LongArrayList fingerprints = probes.ofNode(node);
            for (int i = 0; i < fingerprints.size(); i++) {
                if (wanted.test(fingerprints.get(i))) {
                    filed.add(fingerprints.get(i), id);
                }
            }
        }
        return node;
    }

    private void fillIfSmall(TransactionCache session) {
        long worthReading =
                wasted == 0 ? Math.min(NODES_PER_SEEK * items, MOST_ENTRIES) : NODES_PER_SEEK * (items + wasted);
        nextCountAt = Math.max(2 * wasted, Math.max(items, FEW_ITEMS));
        if (session.target().store().count(label, worthReading) < worthReading) {
            fill(session, wasted == 0);
        }
    }

    private void fill(TransactionCache session, boolean optional) {
        long affordable = NODES_PER_SEEK * items + NODES_WORTH_A_WARNING;
        long stored = optional ? 0 : session.target().store().count(label, affordable);
        LongPredicate wanted = stored < affordable ? fingerprint -> true : finder.wanted()::contains;
        IdMultimap filled = new IdMultimap(tableMemory);
        LongArrayList later = new LongArrayList(0);
        session.target().scan(label, id -> {
            if (optional) {
                tableMemory.reserve(UNREAD_BYTES);
                later.add(id);
            } else {
                read(session, id, wanted, filled);
            }
            return true;
        });
        unread = later;
        nextUnread = 0;
        List<MatchShape> unindexed =
                shapes.stream().filter(shape -> !finder.hasIndex(shape)).toList();
        table = filled;
        tableIsOptional = optional && unindexed.isEmpty();
        if (Math.max(stored, items) >= NODES_WORTH_A_WARNING) {
            unindexed.stream()
                    .filter(shape -> !shape.keys().isEmpty())
                    .findFirst()
                    .ifPresent(shape -> finder.warn(IndexAdvice.noIndex(shape, label)));
        }
    }

    private List<Found> lookUp(TransactionCache session, IdMultimap filed, MatchShape shape, Map<String, Value> match) {
        LongArrayList fingerprints = probes.ofItem(shape, match);
        long rarest = fingerprints.get(0);
        for (int i = 1; i < fingerprints.size(); i++) {
            rarest = filed.length(fingerprints.get(i)) < filed.length(rarest) ? fingerprints.get(i) : rarest;
        }
        long fingerprint = rarest;
        List<Found> found = new ArrayList<>(1);
        filed.retain(fingerprint, id -> {
            EntityState node = session.readNode(id);
            return node != null
                    && (matches(node, shape, match)
                            ? found.add(new Found(id, node))
                            : probes.ofNode(node).contains(fingerprint));
        });
        return found;
    }

    private List<Found> seek(
            TransactionCache session, MatchShape shape, List<Map<String, Value>> sought, Map<String, Value> match) {
        long fingerprint = probes.ofItem(shape, match).get(0);
        Recent known = recent[slot(fingerprint)];
        LongArrayList candidates;
        if (known != null
                && known.fingerprint() == fingerprint
                && known.match().equals(match)
                && probes.isWhole(shape)) {
            candidates = known.candidates();
        } else {
            candidates = seekAll(session, sought);
        }
        List<Found> found = verify(session, candidates, shape, match);
        wasted += candidates.size() - found.size();
        if (probes.isWhole(shape) && StateBytes.isSmall(match)) {
            candidates = new LongArrayList(1);
            for (Found each : found) {
                candidates.add(each.id());
            }
            recent[slot(fingerprint)] = new Recent(fingerprint, match, candidates);
        }
        return found;
    }

    private LongArrayList seekAll(TransactionCache session, List<Map<String, Value>> sought) {
        LongArrayList candidates = new LongArrayList(1);
        for (Map<String, Value> values : sought) {
            candidates.addAll(session.target().seek(requireNonNull(label), values));
        }
        return candidates;
    }

    static List<Found> verify(
            TransactionCache session, LongArrayList candidates, MatchShape shape, Map<String, Value> match) {
        List<Found> found = new ArrayList<>(1);
        long[] ids = candidates.toArray();
        EntityIds.sort(ids);
        for (int i = 0; i < ids.length; i++) {
            EntityState node = i > 0 && ids[i] == ids[i - 1] ? null : session.readNode(ids[i]);
            if (node != null && matches(node, shape, match)) {
                found.add(new Found(ids[i], node));
            }
        }
        return found;
    }

    private static boolean matches(EntityState node, MatchShape shape, Map<String, Value> match) {
        return node.labels().containsAll(shape.labels()) && Equality.holds(node.props(), match);
    }

    private int slot(long fingerprint) {
        return (int) fingerprint & (recent.length - 1);
    }

    /** Files a written node under the fingerprints that it has gained. Those it has lost go when they are next met. */
    void file(long id, @Nullable EntityState before, EntityState after) {
        LongArrayList old = before == null ? null : probes.ofNode(before);
        LongArrayList now = probes.ofNode(after);
        for (int i = 0; old != null && i < old.size(); i++) {
            if (!now.contains(old.get(i))) {
                finder.doubt(id);
            }
        }
        for (int i = 0; i < now.size(); i++) {
            long fingerprint = now.get(i);
            if (old != null && old.contains(fingerprint)) {
                continue;
            }
            Recent known = recent[slot(fingerprint)];
            if (table != null) {
                table.add(fingerprint, id);
            } else if (known != null && known.fingerprint() == fingerprint) {
                known.candidates().add(id);
            }
        }
        if (tableIsOptional && table != null && table.keys() > MOST_ENTRIES) {
            forget();
            nextCountAt = items;
        }
    }

    void forget() {
        table = null;
        unread = new LongArrayList(0);
        tableMemory.release();
        recent = new Recent[recent.length];
    }
}
