package org.graphspec.merge.bulk;

import java.util.Iterator;
import org.graphspec.document.Document;
import org.graphspec.document.RelationshipCodec;
import org.graphspec.document.Section;
import org.graphspec.item.RelItem;
import org.graphspec.model.Meter;
import org.graphspec.spill.ExternalSort;

/**
 * Relationships that wait until all nodes are merged, and then come in the order of their nodes: a node's relationships
 * are read once, and its record is written once. Items between the same two nodes keep their order.
 */
public final class DeferredLinks implements Iterable<DeferredLink>, AutoCloseable {
    private static final long MOST_HEAP_BYTES = 4 << 20;
    private static final int LINK_BYTES = 100;

    private final Meter meter;
    private final RelationshipCodec codec;
    private final ExternalSort sort;

    public DeferredLinks(Document document, Meter meter) {
        long heapBytes = Math.min(MOST_HEAP_BYTES, LINK_BYTES * (document.size() + 1_000));
        // Counted beforehand, because a batch that meets a memory limit can shrink and the sort cannot.
        meter.reserve(heapBytes);
        this.meter = meter;
        this.codec = new RelationshipCodec(document);
        this.sort = new ExternalSort(Meter.NONE, heapBytes, DeferredLink.KEY_BYTES);
    }

    public void add(RelItem item, Section section, long[] starts, long[] ends) {
        boolean first = true;
        for (long start : starts) {
            for (long end : ends) {
                meter.checkTermination();
                sort.add(DeferredLink.encode(start, end, section.number(), first, item, codec));
                first = false;
            }
        }
    }

    @Override
    public Iterator<DeferredLink> iterator() {
        Iterator<byte[]> records = sort.iterator();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return records.hasNext();
            }

            @Override
            public DeferredLink next() {
                return new DeferredLink(records.next(), codec);
            }
        };
    }

    @Override
    public void close() {
        sort.close();
    }
}
