package org.graphspec.merge.replace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.LongHashSet;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import org.graphspec.document.Document;
import org.graphspec.item.MergeUnit;
import org.graphspec.item.NodeItem;
import org.graphspec.item.RelItem;
import org.graphspec.item.Replacement;
import org.graphspec.item.Row;
import org.graphspec.model.MemoryLease;
import org.graphspec.model.Meter;
import org.graphspec.spill.ExternalSort;

/** A document's claims and relationships, by stored start node and then in the document's order. */
final class ClaimLog implements AutoCloseable {
    private static final long SORT_BYTES = 8 << 20;
    private static final int HEAD_BYTES = 2 * Long.BYTES + 2 * Integer.BYTES;
    private static final int END_BYTES = 24;

    /** From here on, the node's relationships of this type and graph are those that follow. */
    private static final int CLAIM = 0;

    private static final int RELATIONSHIP = 1;
    /** A relationship whose end was skipped, so that nobody knows which stored one it stands for. */
    private static final int LOST = 2;

    /** Takes a node and, for each of its claims, the ends that stay. */
    @FunctionalInterface
    interface Visitor {
        void visit(long node, Map<Replacement.Claim, LongHashSet> ends);
    }

    private final Meter meter;
    private final ExternalSort sort;
    private final LongPredicate wanted;

    ClaimLog(Meter meter, LongPredicate wanted) {
        this.meter = meter;
        this.sort = new ExternalSort(meter, SORT_BYTES, Long.BYTES);
        this.wanted = wanted;
    }

    /** Takes in the document; {@code ids} gives the stored nodes of each node number. */
    void fill(Document document, boolean rowsAreNumbered, IntFunction<long[]> ids, Replacement rules) {
        Document.Walk walk = document.walk();
        int number = 0;
        for (MergeUnit unit = walk.next(); unit != null; unit = walk.next()) {
            meter.checkTermination();
            if (unit instanceof NodeItem node) {
                long[] starts = ids.apply(number++);
                if (walk.section().replaces()) {
                    Replacement.Claim.of(node.body().props()).forEach(claim -> add(starts, CLAIM, claim, 0));
                }
            } else if (unit instanceof RelItem item) {
                add(item, ids.apply(item.startIndex()), ids.apply(item.endIndex()), rules);
            } else if (rowsAreNumbered) {
                int first = number;
                Row row = (Row) unit;
                number += row.nodes().size();
                row.relationships()
                        .forEach(item -> add(
                                item, ids.apply(first + item.startIndex()), ids.apply(first + item.endIndex()), rules));
            }
        }
    }

    private void add(RelItem item, long[] starts, long[] ends, Replacement rules) {
        for (String graph : rules.graphs(item.body().props())) {
            Replacement.Claim claim = new Replacement.Claim(item.type(), graph);
            if (ends.length == 0) {
                add(starts, LOST, claim, 0);
            }
            for (long end : ends) {
                add(starts, RELATIONSHIP, claim, end);
            }
        }
    }

    private void add(long[] starts, int kind, Replacement.Claim claim, long end) {
        for (long start : starts) {
            if (wanted.test(start)) {
                byte[] text = (claim.name() + claim.graph()).getBytes(UTF_8);
                byte[] record = new byte[HEAD_BYTES + text.length];
                ByteBuffer.wrap(record)
                        .putLong(start)
                        .putInt(kind)
                        .putLong(end)
                        .putInt(claim.name().length())
                        .put(text);
                sort.add(record);
            }
        }
    }

    void forEachNode(Visitor visitor) {
        Map<Replacement.Claim, LongHashSet> ends = new LinkedHashMap<>();
        MemoryLease memory = new MemoryLease(meter);
        long node = 0;
        for (byte[] record : sort) {
            meter.checkTermination();
            ByteBuffer in = ByteBuffer.wrap(record);
            long start = in.getLong();
            if (start != node && !ends.isEmpty()) {
                visitor.visit(node, ends);
                ends.clear();
                memory.release();
            }
            node = start;
            int kind = in.getInt();
            long end = in.getLong();
            int split = in.getInt();
            String text = new String(record, HEAD_BYTES, record.length - HEAD_BYTES, UTF_8);
            Replacement.Claim claim = new Replacement.Claim(text.substring(0, split), text.substring(split));
            LongHashSet kept = ends.get(claim);
            if (kind == CLAIM) {
                ends.put(claim, new LongHashSet());
            } else if (kind == LOST) {
                ends.remove(claim);
            } else if (kept != null && kept.add(end)) {
                memory.reserve(END_BYTES);
            }
        }
        if (!ends.isEmpty()) {
            visitor.visit(node, ends);
        }
        memory.release();
    }

    @Override
    public void close() {
        sort.close();
    }
}
