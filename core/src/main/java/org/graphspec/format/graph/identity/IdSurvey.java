package org.graphspec.format.graph.identity;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.LongLongHashMap;
import java.util.BitSet;
import org.graphspec.format.json.Json;
import org.graphspec.item.End;
import org.graphspec.model.Equality;
import org.graphspec.model.Meter;
import org.graphspec.problem.Problem;

/**
 * A first pass, for what no single item shows: the document's fingerprint, which ids it lists, which items it repeats
 * and which edges are parallel. It keeps hashes alone. Nodes and edges are numbered in the order of the walk.
 */
final class IdSurvey implements Layout.Visitor {
    private static final int BYTES_PER_NODE = 96;
    private static final int BYTES_PER_EDGE = 112;
    /** An edge's start, end, type and key. */
    private static final int HASHES_PER_EDGE = 4;

    private final IdentityOptions mapping;
    private final boolean byIndex;
    private final Meter meter;
    private final DocumentFingerprint fingerprints = new DocumentFingerprint();
    private final LongHashSet listed = new LongHashSet();
    /** From the hash of an id, or from an index, to {@link IdentityOptions#identity}. */
    private final LongLongHashMap identities = new LongLongHashMap();

    private final LongHashSet seen = new LongHashSet();
    private final LongArrayList edgeHashes = new LongArrayList();
    private final BitSet repeatedNodes = new BitSet();
    private final BitSet repeatedEdges = new BitSet();
    private final BitSet parallelEdges = new BitSet();
    /** A sum, so that the order of items does not count. */
    private long fingerprint;

    private int nodes;
    private int edges;
    private long reserved;

    private IdSurvey(IdentityOptions mapping, boolean byIndex, Meter meter) {
        this.mapping = mapping;
        this.byIndex = byIndex;
        this.meter = meter;
    }

    static IdSurvey of(Layout layout, IdentityOptions mapping, Meter meter) {
        IdSurvey survey = new IdSurvey(mapping, layout.endsAreIndices(), meter);
        layout.walk(survey);
        survey.findParallelEdges();
        return survey;
    }

    String fingerprint() {
        return DocumentFingerprint.hex(fingerprint);
    }

    boolean lists(String id) {
        return listed.contains(Equality.hash(id));
    }

    /** Whether an earlier node has the same id and content. */
    boolean isRepeatedNode(int number) {
        return repeatedNodes.get(number);
    }

    boolean isRepeatedEdge(int number) {
        return repeatedEdges.get(number);
    }

    /** Whether type, ends and key do not tell this edge from another. */
    boolean isParallel(int number) {
        return parallelEdges.get(number);
    }

    /** Gives back the heap that was counted, once the survey is of no more use. */
    void release() {
        reserve(-reserved);
    }

    @Override
    public void node(Layout.Node node) {
        reserve(BYTES_PER_NODE);
        int number = nodes++;
        long id = Equality.hash(node.uniqueId());
        listed.add(id);
        identities.put(byIndex ? number : id, mapping.identity(node));
        String context = "node " + (byIndex ? number : "") + " " + node.uniqueId();
        repeatedNodes.set(number, !count(context, node.fields(), true));
    }

    @Override
    public void edge(Layout.Edge edge) {
        reserve(BYTES_PER_EDGE);
        for (Layout.Node node : edge.describedEnds()) {
            long id = Equality.hash(node.uniqueId());
            if (!identities.containsKey(id)) {
                reserve(BYTES_PER_NODE);
                identities.put(id, mapping.identity(node));
            }
        }
        String context = "edge " + (edge.start() instanceof End.Id named ? named.id() : "");
        repeatedEdges.set(edges++, !count(context, edge.fields(), edge.id() != null));
        long key = edge.keyValue() instanceof Json.Scalar scalar ? Equality.hash(scalar.value()) : 0;
        edgeHashes.add(hash(edge.start()), hash(edge.end()), Equality.hash(edge.type()), key);
    }

    @Override
    public void report(Problem problem) {
        meter.checkTermination();
    }

    /** Adds an item to the fingerprint; false if it only repeats one that has an id. */
    private boolean count(String context, Fields fields, boolean hasId) {
        long own = fingerprints.of(context, fields.whole());
        boolean isNew = !hasId || seen.add(own) || !fields.problems().isEmpty();
        fingerprint += isNew ? own : 0;
        return isNew;
    }

    private static long hash(End end) {
        return end instanceof End.Id named ? Equality.hash(named.id()) : ((End.Index) end).index();
    }

    private void findParallelEdges() {
        seen.release();
        LongIntHashMap counts = new LongIntHashMap();
        for (int edge = 0; edge < edges; edge++) {
            meter.checkTermination();
            if (!repeatedEdges.get(edge)) {
                long pair = connection(edge);
                long keyed = withKey(pair, edge);
                counts.addTo(pair, 1);
                counts.addTo(keyed, keyed == pair ? 0 : 1);
            }
        }
        for (int edge = 0; edge < edges; edge++) {
            meter.checkTermination();
            parallelEdges.set(edge, counts.get(withKey(connection(edge), edge)) > 1);
        }
    }

    /** The hash of an edge's type and of the nodes that its ends merge into. */
    long connection(int edge) {
        int at = edge * HASHES_PER_EDGE;
        long ends = Equality.mix(identities.get(edgeHashes.get(at)), identities.get(edgeHashes.get(at + 1)));
        return Equality.mix(ends, edgeHashes.get(at + 2));
    }

    private long withKey(long pair, int edge) {
        long key = edgeHashes.get(edge * HASHES_PER_EDGE + 3);
        return key == 0 ? pair : Equality.mix(pair, key);
    }

    private void reserve(long bytes) {
        meter.checkTermination();
        meter.reserve(bytes);
        reserved += bytes;
    }
}
