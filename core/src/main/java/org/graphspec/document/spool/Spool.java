package org.graphspec.document.spool;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.LongArrayList;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphspec.model.Meter;
import org.graphspec.spill.SpillFile;

/** Records of numbers and bytes, appended and then read back in order. All but the first blocks go to a file. */
public final class Spool implements AutoCloseable {
    private static final int BLOCK_BYTES = 1 << 18;

    private final Meter meter;
    private final long bytesInMemory;
    private final List<byte[]> blocksInMemory = new ArrayList<>();
    /** Where each later block ends in the file. */
    private final LongArrayList blockEnds = new LongArrayList(0);

    private final SpillFile file = new SpillFile();
    private long held;
    private byte[] last = new byte[256];
    private int length;

    public Spool(Meter meter, long bytesInMemory) {
        this.bytesInMemory = bytesInMemory;
        this.meter = meter;
    }

    void number(long value) {
        room(10);
        long rest = (value << 1) ^ (value >> 63);
        while ((rest & ~0x7FL) != 0) {
            last[length++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        last[length++] = (byte) rest;
    }

    void bytes(byte[] bytes) {
        number(bytes.length);
        room(bytes.length);
        System.arraycopy(bytes, 0, last, length, bytes.length);
        length += bytes.length;
    }

    void text(String text) {
        if (text.isEmpty()) {
            number(0);
        } else {
            bytes(text.getBytes(UTF_8));
        }
    }

    /** Ends a record. No record spans two blocks. */
    void endRecord() {
        if (length < BLOCK_BYTES) {
            return;
        }
        if (blockEnds.isEmpty() && held + length <= bytesInMemory) {
            meter.reserve(length);
            held += length;
            blocksInMemory.add(Arrays.copyOf(last, length));
        } else {
            file.append(last, length);
            blockEnds.add(file.size());
        }
        length = 0;
    }

    private void room(int bytes) {
        if (length + bytes > last.length) {
            last = Arrays.copyOf(last, Math.max(2 * last.length, length + bytes));
        }
    }

    private byte[] block(int number) {
        if (number < blocksInMemory.size()) {
            return blocksInMemory.get(number);
        }
        int spilled = number - blocksInMemory.size();
        long start = spilled == 0 ? 0 : blockEnds.get(spilled - 1);
        ByteBuffer block = ByteBuffer.allocate((int) (blockEnds.get(spilled) - start));
        file.read(start, block);
        return block.array();
    }

    /** Removes the one record of a spool that serves as a buffer, and gives it from {@code offset} on. */
    public byte[] take(int offset) {
        byte[] record = new byte[offset + length];
        System.arraycopy(last, 0, record, offset, length);
        length = 0;
        return record;
    }

    /** Reads what {@link #take} gave. */
    public Cursor cursorOver(byte[] record, int offset) {
        Cursor cursor = new Cursor();
        cursor.block = record;
        cursor.position = offset;
        return cursor;
    }

    public Cursor cursor() {
        return new Cursor();
    }

    /** Where the next record will start. */
    public long end() {
        return (long) (blocksInMemory.size() + blockEnds.size()) << Integer.SIZE | length;
    }

    /** A cursor at what was once the {@link #end}. */
    public Cursor cursorFrom(long end) {
        Cursor cursor = new Cursor();
        cursor.nextBlock = (int) (end >>> Integer.SIZE);
        cursor.hasNext();
        cursor.position = (int) end;
        return cursor;
    }

    @Override
    public void close() {
        file.close();
    }

    public final class Cursor {
        private int nextBlock;
        private byte[] block = last;
        private int position;
        private int limit;

        /** Whether a record follows. Ask before each. */
        public boolean hasNext() {
            int sealed = blocksInMemory.size() + blockEnds.size();
            if (position == limit && nextBlock <= sealed) {
                block = nextBlock < sealed ? block(nextBlock) : last;
                limit = nextBlock < sealed ? block.length : length;
                position = 0;
                nextBlock++;
            }
            return position < limit;
        }

        long number() {
            long value = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = block[position++];
                value |= (next & 0x7FL) << shift;
                if (next >= 0) {
                    return (value >>> 1) ^ -(value & 1);
                }
            }
        }

        int small() {
            return (int) number();
        }

        byte[] bytes() {
            int size = small();
            position += size;
            return Arrays.copyOfRange(block, position - size, position);
        }

        String text() {
            int size = small();
            position += size;
            return size == 0 ? "" : new String(block, position - size, size, UTF_8);
        }

        public Cursor fork() {
            Cursor fork = new Cursor();
            fork.nextBlock = nextBlock;
            fork.block = block;
            fork.position = position;
            fork.limit = limit;
            return fork;
        }
    }
}
