package org.graphspec.merge;

import java.util.ArrayList;
import java.util.List;
import org.graphspec.document.Document;
import org.graphspec.document.Section;
import org.graphspec.item.Item;
import org.graphspec.item.MergeUnit;
import org.graphspec.item.RelItem;
import org.graphspec.item.Row;
import org.graphspec.merge.batch.Progress;
import org.graphspec.merge.batch.Workers;
import org.graphspec.merge.bulk.DeferredLink;
import org.graphspec.merge.bulk.DeferredLinks;
import org.graphspec.merge.bulk.LinkScheduler;
import org.graphspec.merge.bulk.OrderedTypes;
import org.graphspec.model.HeapBytes;
import org.graphspec.model.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Merges a document in small batches and in the order that is fastest: the nodes as they come, since each may depend on
 * any before it, and then the relationships, sorted and on all workers. No node depends on a relationship, and a
 * relationship only on those of its type between the same nodes, so the result is that of the document's order.
 */
final class BulkMerge {
    /** What a batch's items may take on the heap, so that large values make small batches. */
    private static final long BATCH_BYTES = 4 << 20;

    /** A unit of the document: what of it is merged in its turn, and the relationships that wait. */
    private record Part(@Nullable MergeUnit now, List<RelItem> later, Section section) {}

    private final Document document;
    private final Workers workers;
    private final Batches batches;
    private final Tally tally;
    private final Progress progress;
    private final Meter meter;
    private final OrderedTypes ordered;

    BulkMerge(Document document, Workers workers, Batches batches, Tally tally, Progress progress, Meter meter) {
        this.document = document;
        this.workers = workers;
        this.batches = batches;
        this.tally = tally;
        this.progress = progress;
        this.meter = meter;
        this.ordered = new OrderedTypes(document, workers, meter);
    }

    void run() {
        try (DeferredLinks links = new DeferredLinks(document, meter)) {
            Document.Walk walk = document.walk();
            for (List<Part> parts = read(walk, links); !parts.isEmpty(); parts = read(walk, links)) {
                mergeInOrder(parts, links);
                progress.reached(tally.items());
            }
            batches.nodesAreDone();
            new LinkScheduler(links, workers).run(this::mergeLinks, () -> progress.reached(tally.items()));
        }
    }

    /** The next batch's worth. Relationships at its start have their nodes already, and need no batch to be deferred. */
    private List<Part> read(Document.Walk walk, DeferredLinks links) {
        List<Part> parts = new ArrayList<>();
        long items = 0;
        long bytes = 0;
        for (int most = workers.batchItems(); items < most && bytes < BATCH_BYTES; ) {
            MergeUnit unit = walk.next();
            if (unit == null) {
                break;
            }
            Part part = split(unit, walk.section());
            if (parts.isEmpty() && part.now() == null) {
                defer(part, List.of(), links);
            } else {
                parts.add(part);
                items += part.now() == null ? 1 : part.now().size();
                bytes += heapBytes(unit);
            }
        }
        return parts;
    }

    private Part split(MergeUnit unit, Section section) {
        if (unit instanceof RelItem item && !ordered.contains(item.type())) {
            return new Part(null, List.of(item), section);
        }
        if (!(unit instanceof Row row) || row.relationships().isEmpty()) {
            return new Part(unit, List.of(), section);
        }
        List<RelItem> now = new ArrayList<>(0);
        List<RelItem> later = new ArrayList<>(row.relationships().size());
        row.relationships().forEach(item -> (ordered.contains(item.type()) ? now : later).add(item));
        return new Part(new Row(row.nodes(), now), later, section);
    }

    private static long heapBytes(MergeUnit unit) {
        if (unit instanceof Item item) {
            return HeapBytes.of(item.body().props());
        }
        long bytes = 0;
        for (Item item : ((Row) unit).nodes()) {
            bytes += heapBytes(item);
        }
        for (Item item : ((Row) unit).relationships()) {
            bytes += heapBytes(item);
        }
        return bytes;
    }

    private void mergeInOrder(List<Part> parts, DeferredLinks links) {
        List<List<long[]>> rowNodes = new ArrayList<>(parts.size());
        workers.inBatches(
                parts.size(),
                parts.size(),
                (first, end) -> rowNodes.addAll(batches.runNext(batch -> merge(parts.subList(first, end), batch))));
        for (int i = 0; i < parts.size(); i++) {
            defer(parts.get(i), rowNodes.get(i), links);
        }
    }

    private static List<List<long[]>> merge(List<Part> parts, Batches.Batch batch) {
        List<List<long[]>> rowNodes = new ArrayList<>(parts.size());
        for (Part part : parts) {
            List<long[]> ids = part.now() == null ? List.of() : batch.merge(part.now(), part.section());
            if (isSkipped(ids)) {
                batch.passOver(part.later().size());
            }
            rowNodes.add(ids);
        }
        return rowNodes;
    }

    private static boolean isSkipped(List<long[]> rowNodes) {
        return !rowNodes.isEmpty() && rowNodes.get(0).length == 0;
    }

    private void defer(Part part, List<long[]> rowNodes, DeferredLinks links) {
        boolean inRow = part.now() != null;
        for (RelItem item : part.later()) {
            long[] starts =
                    inRow ? rowNodes.get(item.startIndex()) : batches.nodeIds().get(item.startIndex());
            long[] ends =
                    inRow ? rowNodes.get(item.endIndex()) : batches.nodeIds().get(item.endIndex());
            if (!inRow && (starts.length == 0 || ends.length == 0)) {
                tally.lostEnd(item.place());
            }
            links.add(item, part.section(), starts, ends);
        }
    }

    private void mergeLinks(List<DeferredLink> links) {
        workers.inBatches(
                links.size(),
                links.size(),
                (first, end) -> batches.runAside(batch -> {
                    for (DeferredLink link : links.subList(first, end)) {
                        batch.merge(link, document.sections().get(link.section()));
                    }
                }));
    }
}
