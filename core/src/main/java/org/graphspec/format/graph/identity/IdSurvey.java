package org.graphspec.format.graph.identity;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongLongHashMap;
import org.graphspec.format.json.Json;
import org.graphspec.item.End;
import org.graphspec.model.Equality;
import org.graphspec.model.Meter;

/**
 * What no single item shows: which ids a document has, and which of its edges are parallel. It keeps hashes alone.
 * Edges are numbered in the order that they are added.
 */
final class IdSurvey {
    private static final int BYTES_PER_NODE = 48;
    private static final int BYTES_PER_EDGE = 40;
    private static final int BYTES_PER_OPEN_EDGE = 40;

    private final boolean byIndex;
    private final Meter meter;
    /** From the hash of an id, or from an index, to {@link IdentityOptions#identity}. */
    private final LongLongHashMap listed = new LongLongHashMap();
    /** The same for the nodes that edges describe. */
    private final LongLongHashMap described = new LongLongHashMap();
    /** For each edge, the hash of its type and of the nodes that its ends merge into; of an open one, its type alone. */
    private final LongArrayList connections = new LongArrayList();
    /** For each edge up to the last that has a key, the hash of that key, or 0. */
    private final LongArrayList keys = new LongArrayList();
    /** Number, start and end of each edge that came before one of its nodes. */
    private final LongArrayList openEdges = new LongArrayList();

    private final LongHashSet shared = new LongHashSet();
    private int nodes;

    IdSurvey(boolean byIndex, Meter meter) {
        this.byIndex = byIndex;
        this.meter = meter;
    }

    void addNode(String id, long identity) {
        meter.reserve(BYTES_PER_NODE);
        listed.put(byIndex ? nodes++ : Equality.hash(id), identity);
    }

    void addDescribedNode(String id, long identity) {
        meter.reserve(BYTES_PER_NODE);
        described.put(Equality.hash(id), identity);
    }

    /** Whether both its ends are listed already. */
    boolean addEdge(Layout.Edge edge) {
        meter.reserve(BYTES_PER_EDGE);
        int number = connections.size();
        if (edge.keyValue() instanceof Json.Scalar key) {
            keys.resize(number);
            keys.add(Equality.hash(key.value()));
        }
        long start = hash(edge.start());
        long end = hash(edge.end());
        long type = Equality.hash(edge.type());
        int startSlot = listed.indexOf(start);
        int endSlot = listed.indexOf(end);
        if (listed.indexExists(startSlot) && listed.indexExists(endSlot)) {
            connections.add(connect(listed.indexGet(startSlot), listed.indexGet(endSlot), type));
            return true;
        }
        meter.reserve(BYTES_PER_OPEN_EDGE);
        openEdges.add(number, start, end);
        connections.add(type);
        return false;
    }

    boolean lists(String id) {
        return listed.containsKey(Equality.hash(id));
    }

    /** Whether it is listed or described. */
    boolean has(String id) {
        return lists(id) || described.containsKey(Equality.hash(id));
    }

    /** Call it once all is added, before asking about edges. */
    void findParallelEdges() {
        for (int at = 0; at < openEdges.size(); at += 3) {
            meter.checkTermination();
            int edge = (int) openEdges.get(at);
            long start = identity(openEdges.get(at + 1));
            connections.set(edge, connect(start, identity(openEdges.get(at + 2)), connections.get(edge)));
        }
        openEdges.release();
        LongHashSet met = new LongHashSet(connections.size());
        for (int edge = 0; edge < connections.size(); edge++) {
            meter.checkTermination();
            if (!met.add(connection(edge))) {
                shared.add(connection(edge));
            }
        }
        met = new LongHashSet();
        for (int edge = 0; edge < keys.size(); edge++) {
            if (keys.get(edge) != 0 && shared.contains(connection(edge)) && !met.add(withKey(edge))) {
                shared.add(withKey(edge));
            }
        }
    }

    /** Whether type, ends and key do not tell this edge from another. */
    boolean isParallel(int edge) {
        return shared.contains(withKey(edge));
    }

    long connection(int edge) {
        return connections.get(edge);
    }

    private long withKey(int edge) {
        long key = edge < keys.size() ? keys.get(edge) : 0;
        return key == 0 ? connection(edge) : Equality.mix(connection(edge), key);
    }

    private long identity(long end) {
        return listed.getOrDefault(end, described.get(end));
    }

    private static long connect(long start, long end, long type) {
        return Equality.mix(Equality.mix(start, end), type);
    }

    private static long hash(End end) {
        return end instanceof End.Id named ? Equality.hash(named.id()) : ((End.Index) end).index();
    }
}
