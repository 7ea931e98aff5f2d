package org.graphspec.format.graph.identity;

import com.carrotsearch.hppc.LongHashSet;
import org.graphspec.item.End;
import org.graphspec.model.Meter;
import org.jspecify.annotations.Nullable;

/** Hashes each item once, to find those that only repeat another, and to sum up the document's fingerprint. */
final class Fingerprints {
    private static final int BYTES_PER_ID = 24;

    private final Layout layout;
    private final String defaultType;
    private final Meter meter;
    private final @Nullable DocumentFingerprint digest;
    private final long ofNoProperties;
    private final LongHashSet seen = new LongHashSet();
    /** A sum, so that the order of items does not count. */
    private long sum;

    private int nodes;

    Fingerprints(Layout layout, String defaultType, Meter meter) {
        this.layout = layout;
        this.defaultType = defaultType;
        this.meter = meter;
        digest = layout.digestsWholeItems() ? new DocumentFingerprint() : null;
        ofNoProperties = digest == null ? ContentHash.of(Fields.EMPTY) : digest.of("", Fields.EMPTY);
    }

    String ofDocument() {
        return DocumentFingerprint.hex(sum);
    }

    /** False if an earlier node has the same id and content. */
    boolean add(Layout.Node node) {
        int number = nodes++;
        boolean byIndex = layout.endsAreIndices();
        long hash = digest == null
                ? ContentHash.mix(ContentHash.of(node), byIndex ? number : 0)
                : digest.of(
                        "node " + (byIndex ? number : "") + " " + node.uniqueId(),
                        node.fields().whole());
        return add(hash, node.fields(), true);
    }

    /** False if an earlier edge has the same id and content. */
    boolean add(Layout.Edge edge, long ofProperties) {
        long hash = digest == null
                ? ContentHash.of(edge, edge.type().equals(defaultType) ? "" : edge.type(), ofProperties)
                : digest.of(
                        "edge " + (edge.start() instanceof End.Id named ? named.id() : ""),
                        edge.fields().whole());
        return add(hash, edge.fields(), edge.id() != null);
    }

    long ofProperties(Layout.Edge edge) {
        if (edge.properties().keys().isEmpty()) {
            return ofNoProperties;
        }
        return digest == null ? ContentHash.of(edge.properties()) : digest.of("", edge.properties());
    }

    /** Frees the heap of a document that has ended. */
    void end() {
        seen.release();
    }

    private boolean add(long hash, Fields fields, boolean hasId) {
        if (hasId && !seen.add(hash) && fields.problems().isEmpty()) {
            return false;
        }
        meter.reserve(hasId ? BYTES_PER_ID : 0);
        sum += hash;
        return true;
    }
}
