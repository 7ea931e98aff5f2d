package org.graphspec.spill;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import org.graphspec.model.Meter;

/**
 * Sorts any number of byte records in a bounded heap. Records compare by their first bytes, unsigned, and those that tie
 * keep the order in which they came. Add them all, then iterate, as often as needed.
 */
public final class ExternalSort implements Iterable<byte[]>, AutoCloseable {
    /** As a key's length: all of the record. */
    public static final int WHOLE_RECORD = Integer.MAX_VALUE;

    /** An array's header and reference, its prefix, and its two places in the sort. */
    private static final int RECORD_BYTES = 44;

    private static final int LEAST_BUFFER_BYTES = 4 << 10;
    private static final int MOST_BUFFER_BYTES = 64 << 10;

    private final Meter meter;
    private final long heapBytes;
    private final int keyBytes;
    private final SpillFile file = new SpillFile();
    /** Where each sorted run ends in the file. */
    private final LongArrayList runEnds = new LongArrayList();

    private List<byte[]> records = new ArrayList<>();
    private long held;
    private long size;
    private boolean sealed;

    /**
     * An empty sort.
     *
     * @param heapBytes how much it holds before it writes to a temporary file; a few megabytes sort gigabytes
     * @param keyBytes how many bytes of a record decide its place
     */
    public ExternalSort(Meter meter, long heapBytes, int keyBytes) {
        this.meter = meter;
        this.heapBytes = heapBytes;
        this.keyBytes = keyBytes;
    }

    /** Takes the array over: the caller must not change it. */
    public void add(byte[] record) {
        if (sealed) {
            throw new IllegalStateException("the records are being read");
        }
        hold(RECORD_BYTES + (long) record.length);
        records.add(record);
        size++;
        if (held >= heapBytes) {
            spill();
        }
    }

    public long size() {
        return size;
    }

    /** The records in order. They must not be changed. */
    @Override
    public Iterator<byte[]> iterator() {
        if (!sealed) {
            sealed = true;
            if (runEnds.isEmpty()) {
                sort();
            } else {
                spill();
                hold((long) bufferBytes() * runEnds.size());
            }
        }
        return runEnds.isEmpty() ? records.iterator() : new Merger();
    }

    @Override
    public void close() {
        drop();
        file.close();
    }

    private void hold(long bytes) {
        held += bytes;
        meter.reserve(bytes);
    }

    private void drop() {
        records = new ArrayList<>();
        hold(-held);
    }

    private int bufferBytes() {
        return (int) Math.max(LEAST_BUFFER_BYTES, Math.min(MOST_BUFFER_BYTES, heapBytes / runEnds.size()));
    }

    private void sort() {
        meter.checkTermination();
        List<byte[]> given = records;
        long[] prefixes = new long[given.size()];
        Arrays.setAll(prefixes, i -> prefix(given.get(i)));
        int[] order = IndirectSort.mergesort(
                0,
                prefixes.length,
                (a, b) -> prefixes[a] != prefixes[b]
                        ? Long.compareUnsigned(prefixes[a], prefixes[b])
                        : compare(given.get(a), given.get(b)));
        records = new ArrayList<>(order.length);
        for (int position : order) {
            records.add(given.get(position));
        }
    }

    /** The key's first eight bytes, which settle most comparisons without a look at the record. */
    private long prefix(byte[] record) {
        int length = Math.min(record.length, keyBytes);
        long prefix = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            prefix = prefix << 8 | (i < length ? record[i] & 0xFF : 0);
        }
        return prefix;
    }

    private int compare(byte[] a, byte[] b) {
        return Arrays.compareUnsigned(a, 0, Math.min(a.length, keyBytes), b, 0, Math.min(b.length, keyBytes));
    }

    private void spill() {
        sort();
        ByteBuffer out = ByteBuffer.allocate(MOST_BUFFER_BYTES);
        for (byte[] record : records) {
            if (out.remaining() - Integer.BYTES < record.length) {
                flush(out);
            }
            out.putInt(record.length);
            if (out.remaining() < record.length) {
                flush(out);
                file.append(record, record.length);
            } else {
                out.put(record);
            }
        }
        flush(out);
        runEnds.add(file.size());
        drop();
    }

    @SuppressWarnings("ByteBufferBackingArray")
    private void flush(ByteBuffer out) {
        file.append(out.array(), out.position());
        out.clear();
    }

    /** A sorted run, at one of its records. */
    private final class Run implements Comparable<Run> {
        private final ByteBuffer buffer = ByteBuffer.allocate(bufferBytes()).limit(0);
        private final long end;
        private long position;
        private byte[] record = {};
        private long prefix;

        Run(long start, long end) {
            this.position = start;
            this.end = end;
        }

        boolean advance() {
            if (buffer.remaining() < Integer.BYTES && position < end) {
                refill();
            }
            if (!buffer.hasRemaining()) {
                return false;
            }
            record = new byte[buffer.getInt()];
            for (int done = 0; done < record.length; ) {
                if (!buffer.hasRemaining()) {
                    refill();
                }
                int count = Math.min(buffer.remaining(), record.length - done);
                buffer.get(record, done, count);
                done += count;
            }
            prefix = prefix(record);
            return true;
        }

        private void refill() {
            meter.checkTermination();
            int count = (int) Math.min(buffer.compact().remaining(), end - position);
            file.read(position, buffer.limit(buffer.position() + count));
            position += count;
            buffer.flip();
        }

        @Override
        public int compareTo(Run other) {
            int order =
                    prefix != other.prefix ? Long.compareUnsigned(prefix, other.prefix) : compare(record, other.record);
            return order != 0 ? order : Long.compare(end, other.end);
        }
    }

    private final class Merger implements Iterator<byte[]> {
        private final PriorityQueue<Run> runs = new PriorityQueue<>();

        Merger() {
            for (int i = 0; i < runEnds.size(); i++) {
                requeue(new Run(i == 0 ? 0 : runEnds.get(i - 1), runEnds.get(i)));
            }
        }

        private void requeue(Run run) {
            if (run.advance()) {
                runs.add(run);
            }
        }

        @Override
        public boolean hasNext() {
            return !runs.isEmpty();
        }

        @Override
        public byte[] next() {
            Run first = runs.poll();
            if (first == null) {
                throw new NoSuchElementException();
            }
            byte[] record = first.record;
            requeue(first);
            return record;
        }
    }
}
