package org.graphspec.merge.bulk;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.graphspec.document.RelationshipCodec;
import org.graphspec.item.RelItem;

/** A relationship item between one pair of stored nodes, as the record that is sorted. */
public final class DeferredLink {
    /** Links sort by their start, and then by their end. */
    static final int KEY_BYTES = 2 * Long.BYTES;

    private static final int SECTION = KEY_BYTES;
    private static final int FIRST = SECTION + Integer.BYTES;
    private static final int ITEM = FIRST + 1;
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    private final byte[] bytes;
    private final RelationshipCodec codec;

    DeferredLink(byte[] bytes, RelationshipCodec codec) {
        this.bytes = bytes;
        this.codec = codec;
    }

    static byte[] encode(long start, long end, int section, boolean first, RelItem item, RelationshipCodec codec) {
        byte[] bytes = codec.encode(item, ITEM);
        LONGS.set(bytes, 0, start);
        LONGS.set(bytes, Long.BYTES, end);
        INTS.set(bytes, SECTION, section);
        bytes[FIRST] = (byte) (first ? 1 : 0);
        return bytes;
    }

    public long start() {
        return (long) LONGS.get(bytes, 0);
    }

    public long end() {
        return (long) LONGS.get(bytes, Long.BYTES);
    }

    /** The number of the document's section that it came from. */
    public int section() {
        return (int) INTS.get(bytes, SECTION);
    }

    /** An item whose ends match several nodes makes a link for each pair, and counts with the first. */
    public int items() {
        return bytes[FIRST];
    }

    public RelItem item() {
        return codec.decode(bytes, ITEM);
    }

    int length() {
        return bytes.length;
    }
}
