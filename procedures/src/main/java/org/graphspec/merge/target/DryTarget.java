package org.graphspec.merge.target;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.graphspec.item.EntityState;
import org.graphspec.merge.collect.EntityIds;
import org.graphspec.merge.collect.IdMultimap;
import org.graphspec.merge.collect.MatchFingerprints;
import org.graphspec.merge.collect.StateBytes;
import org.graphspec.model.Equality;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.graphspec.store.Indexes;
import org.jspecify.annotations.Nullable;

/** Keeps the writes in memory, on top of the stored graph, and holds them to its uniqueness constraints. */
public final class DryTarget implements Target {
    private record Written(
            EntityKind kind, List<String> names, @Nullable EntityState state) {}

    private final StoredGraph store;
    private final Meter meter;
    private final LongObjectHashMap<Written> nodes = new LongObjectHashMap<>();
    private final LongObjectHashMap<Written> relationships = new LongObjectHashMap<>();
    /** The written nodes of each label. */
    private final Map<String, LongHashSet> labelled = new HashMap<>();
    /** What the indexes would hold of the written entities. */
    private final IdMultimap indexed;

    private long nextId = EntityIds.planned(0);

    public DryTarget(StoredGraph store, Meter meter) {
        this.store = store;
        this.meter = meter;
        this.indexed = new IdMultimap(meter);
    }

    @Override
    public StoredGraph store() {
        return store;
    }

    private LongObjectHashMap<Written> written(EntityKind kind) {
        return kind == EntityKind.NODE ? nodes : relationships;
    }

    @Override
    public @Nullable EntityState read(EntityKind kind, long id) {
        Written written = written(kind).get(id);
        return written == null ? store.read(kind, id) : written.state();
    }

    @Override
    public LongArrayList seek(String label, Map<String, Value> values) {
        return seek(EntityKind.NODE, label, values);
    }

    private LongArrayList seek(EntityKind kind, String name, Map<String, Value> values) {
        LongArrayList ids = store.seek(kind, name, values);
        long entry = entry(kind, name, values);
        indexed.retain(entry, id -> {
            EntityState state = read(kind, id);
            Map<String, Value> now = state == null ? null : MatchFingerprints.pick(state.props(), values.keySet());
            boolean current = now != null && entry(kind, name, now) == entry;
            if (current) {
                ids.add(id);
            }
            return current;
        });
        return ids;
    }

    private static long entry(EntityKind kind, String name, Map<String, Value> values) {
        return MatchFingerprints.fingerprint(Equality.hash(kind.name() + name), values.keySet(), values);
    }

    @Override
    public void scan(@Nullable String label, LongPredicate visitor) {
        LongHashSet own = labelled.get(label);
        long[] ids = label == null ? nodes.keys().toArray() : own == null ? new long[0] : own.toArray();
        if (store.scanNodes(label, visitor)) {
            boolean unused = Arrays.stream(ids).allMatch(visitor);
        }
    }

    @Override
    public void lock(EntityKind kind, long id) {}

    @Override
    public long createNode(EntityState state) {
        write(nextId, new Written(EntityKind.NODE, state.labels(), state), state);
        return nextId++;
    }

    @Override
    public long createRelationship(StoredLink link, EntityState state) {
        write(nextId, new Written(EntityKind.RELATIONSHIP, List.of(link.type()), state), state);
        return nextId++;
    }

    @Override
    public void change(EntityKind kind, long id, EntityState before, EntityState after) {
        List<String> names = after.labels();
        if (kind == EntityKind.RELATIONSHIP) {
            Written earlier = relationships.get(id);
            names = earlier == null ? List.of(store.link(id).type()) : earlier.names();
        }
        write(id, new Written(kind, names, after), after);
    }

    @Override
    public void delete(EntityKind kind, long id) {
        meter.reserve(HeapBytes.ENTITY_BYTES);
        written(kind).put(id, new Written(kind, List.of(), null));
    }

    private void write(long id, Written entity, EntityState state) {
        EntityKind kind = entity.kind();
        LongArrayList entries = new LongArrayList(1);
        for (String name : entity.names()) {
            for (Indexes.Index index : store.indexes(kind, name)) {
                Map<String, Value> values = MatchFingerprints.pick(state.props(), index.keys());
                if (values != null) {
                    if (index.unique()) {
                        requireUnique(kind, id, name, values);
                    }
                    entries.add(entry(kind, name, values));
                }
            }
        }
        for (long entry : entries.toArray()) {
            indexed.add(entry, id);
        }
        meter.reserve(StateBytes.of(state));
        written(kind).put(id, entity);
        state.labels()
                .forEach(label -> labelled.computeIfAbsent(label, name -> new LongHashSet())
                        .add(id));
    }

    private void requireUnique(EntityKind kind, long id, String name, Map<String, Value> values) {
        for (long other : seek(kind, name, values).toArray()) {
            EntityState state = other == id ? null : read(kind, other);
            if (state != null
                    && (kind != EntityKind.NODE || state.labels().contains(name))
                    && Equality.holds(state.props(), values)) {
                throw new Violation("another " + Texts.quote(name) + " " + kind.noun() + " already has "
                        + TypedText.describe(values));
            }
        }
    }
}
