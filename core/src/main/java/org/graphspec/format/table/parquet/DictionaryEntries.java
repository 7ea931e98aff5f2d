package org.graphspec.format.table.parquet;

import static org.graphspec.format.table.parquet.ParquetFaults.require;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.LongConsumer;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;

/** A column chunk's dictionary. It stays as bytes, which take a tenth of the heap that its values would. */
final class DictionaryEntries extends PageDecoders.Unskipped {
    private final ByteBuffer bytes;
    private final int count;
    private final int width;
    private final int[] starts;
    private int start;

    DictionaryEntries(byte[] page, int count, SchemaElement column, LongConsumer heap) {
        this.bytes = ByteBuffer.wrap(page).order(ByteOrder.LITTLE_ENDIAN);
        this.count = count;
        this.width = PageDecoders.width(column);
        if (column.getType() == Type.BOOLEAN) {
            throw ParquetFaults.encoding("a dictionary of booleans");
        }
        require(count >= 0 && count <= page.length / (width > 0 ? width : Integer.BYTES), "a dictionary is too short");
        heap.accept(width > 0 ? 0 : (long) count * Integer.BYTES);
        this.starts = new int[width > 0 ? 0 : count];
        for (int i = 0, next = 0; i < starts.length; i++) {
            int length = bytes.getInt(next);
            starts[i] = next + Integer.BYTES;
            require(length >= 0 && length <= page.length - starts[i], "a dictionary is too short");
            next = starts[i] + length;
        }
    }

    /** Makes that entry the value to be read. */
    DictionaryEntries at(int position) {
        require(position >= 0 && position < count, "a value is not in its dictionary");
        start = width > 0 ? position * width : starts[position];
        return this;
    }

    @Override
    public int readInteger() {
        return bytes.getInt(start);
    }

    @Override
    public long readLong() {
        return bytes.getLong(start);
    }

    @Override
    public float readFloat() {
        return bytes.getFloat(start);
    }

    @Override
    public double readDouble() {
        return bytes.getDouble(start);
    }

    @Override
    public Binary readBytes() {
        return Binary.fromConstantByteArray(
                bytes.array(), start, width > 0 ? width : bytes.getInt(start - Integer.BYTES));
    }
}
