package org.graphspec.format.table.parquet;

import static org.graphspec.format.table.parquet.ParquetFaults.require;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.column.values.bitpacking.ByteBitPackingValuesReader;
import org.apache.parquet.column.values.bitpacking.Packer;
import org.apache.parquet.column.values.bytestreamsplit.ByteStreamSplitValuesReaderForDouble;
import org.apache.parquet.column.values.bytestreamsplit.ByteStreamSplitValuesReaderForFLBA;
import org.apache.parquet.column.values.bytestreamsplit.ByteStreamSplitValuesReaderForFloat;
import org.apache.parquet.column.values.bytestreamsplit.ByteStreamSplitValuesReaderForInteger;
import org.apache.parquet.column.values.bytestreamsplit.ByteStreamSplitValuesReaderForLong;
import org.apache.parquet.column.values.delta.DeltaBinaryPackingValuesReader;
import org.apache.parquet.column.values.plain.BinaryPlainValuesReader;
import org.apache.parquet.column.values.plain.BooleanPlainValuesReader;
import org.apache.parquet.column.values.plain.FixedLenByteArrayPlainValuesReader;
import org.apache.parquet.column.values.plain.PlainValuesReader;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridDecoder;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;

/**
 * Starts Apache Parquet's decoders on the parts of one page, in their order. They allocate whatever a length in the page
 * asks for, so those lengths are checked first.
 */
final class PageDecoders {
    private static final int MAX_DELTA_BLOCK = 1 << 16;
    /** Some writers leave out the padding of the last bit-packed run. */
    private static final int MISSING_PADDING = 2048;

    /** Levels, or positions in a dictionary. */
    interface SmallInts {
        SmallInts ZEROS = () -> 0;

        int next() throws IOException;
    }

    private final ByteBufferInputStream in;
    private final int count;
    private final LongConsumer heap;

    /** @param heap is told of the bytes that a decoder is about to allocate */
    PageDecoders(byte[] page, int count, LongConsumer heap) {
        this.in = ByteBufferInputStream.wrap(ByteBuffer.wrap(page));
        this.count = count;
        this.heap = heap;
    }

    /** The bytes of each value of this column; 0 where they vary, or are bits. */
    static int width(SchemaElement column) {
        return switch (column.getType()) {
            case BOOLEAN, BYTE_ARRAY -> 0;
            case INT32, FLOAT -> 4;
            case INT64, DOUBLE -> 8;
            case INT96 -> 12;
            case FIXED_LEN_BYTE_ARRAY -> column.getType_length();
        };
    }

    /** The levels of a page of version 1. */
    SmallInts levels(int max, Encoding encoding) throws IOException {
        if (max == 0) {
            return SmallInts.ZEROS;
        }
        return encoding == Encoding.BIT_PACKED
                ? start(new ByteBitPackingValuesReader(max, Packer.BIG_ENDIAN))::readInteger
                : levels(max, BytesUtils.readIntLittleEndian(in));
    }

    SmallInts levels(int max, int length) throws IOException {
        return runs(BytesUtils.getWidthFromMaxInt(max), length);
    }

    SmallInts dictionaryPositions() throws IOException {
        return in.available() == 0 ? runs(1, 0) : runs(in.read(), in.available());
    }

    private SmallInts runs(int bits, int length) throws IOException {
        require(length >= 0 && length <= in.available(), "a page is too short");
        ByteBuffer runs = in.slice(length);
        if (bits == 0) {
            return SmallInts.ZEROS;
        }
        long longest = 0;
        for (ByteBufferInputStream scan = ByteBufferInputStream.wrap(runs); scan.available() > 0; ) {
            long header = Integer.toUnsignedLong(BytesUtils.readUnsignedVarInt(scan));
            boolean packed = (header & 1) == 1;
            long bytes = packed ? (header >> 1) * bits : (bits + 7) / 8;
            require(bytes <= (long) scan.available() + MISSING_PADDING, "a run of values is longer than its page");
            longest = Math.max(longest, packed ? (header >> 1) * 8 : 0);
            scan.skipFully(Math.min(bytes, scan.available()));
        }
        heap.accept(longest * Integer.BYTES);
        return new RunLengthBitPackingHybridDecoder(bits, ByteBufferInputStream.wrap(runs))::readInt;
    }

    ValuesReader values(SchemaElement column, Encoding encoding) throws IOException {
        Type type = column.getType();
        boolean bytes = type == Type.BYTE_ARRAY || type == Type.FIXED_LEN_BYTE_ARRAY;
        ValuesReader reader =
                switch (encoding) {
                    case PLAIN -> start(plain(column));
                    case RLE -> type == Type.BOOLEAN ? new Flags(levels(1, Encoding.RLE)) : null;
                    case DELTA_BINARY_PACKED -> type == Type.INT32 || type == Type.INT64 ? deltas() : null;
                    case DELTA_LENGTH_BYTE_ARRAY -> bytes ? new Suffixes(null, deltas(), in) : null;
                    case DELTA_BYTE_ARRAY -> bytes ? new Suffixes(deltas(), deltas(), in) : null;
                    case BYTE_STREAM_SPLIT -> width(column) > 0 ? start(split(column)) : null;
                    default -> null;
                };
        if (reader == null) {
            throw ParquetFaults.encoding("the encoding " + encoding + ", which is not read for " + type);
        }
        return reader;
    }

    private static ValuesReader plain(SchemaElement column) {
        return switch (column.getType()) {
            case BOOLEAN -> new BooleanPlainValuesReader();
            case INT32 -> new PlainValuesReader.IntegerPlainValuesReader();
            case INT64 -> new PlainValuesReader.LongPlainValuesReader();
            case FLOAT -> new PlainValuesReader.FloatPlainValuesReader();
            case DOUBLE -> new PlainValuesReader.DoublePlainValuesReader();
            case BYTE_ARRAY -> new BinaryPlainValuesReader();
            case INT96, FIXED_LEN_BYTE_ARRAY -> new FixedLenByteArrayPlainValuesReader(width(column));
        };
    }

    private ValuesReader split(SchemaElement column) {
        heap.accept(in.available());
        return switch (column.getType()) {
            case INT32 -> new ByteStreamSplitValuesReaderForInteger();
            case INT64 -> new ByteStreamSplitValuesReaderForLong();
            case FLOAT -> new ByteStreamSplitValuesReaderForFloat();
            case DOUBLE -> new ByteStreamSplitValuesReaderForDouble();
            default -> new ByteStreamSplitValuesReaderForFLBA(width(column));
        };
    }

    private ValuesReader deltas() throws IOException {
        if (in.available() == 0) {
            // Every value of the page is null.
            return new Flags(SmallInts.ZEROS);
        }
        in.mark(in.available());
        int block = BytesUtils.readUnsignedVarInt(in);
        int parts = BytesUtils.readUnsignedVarInt(in);
        int total = BytesUtils.readUnsignedVarInt(in);
        in.reset();
        require(
                parts > 0 && parts <= block && block <= MAX_DELTA_BLOCK && total >= 0 && total <= count,
                "a block of deltas is unreadable");
        heap.accept((long) total * Long.BYTES);
        return start(new DeltaBinaryPackingValuesReader());
    }

    private ValuesReader start(ValuesReader reader) throws IOException {
        reader.initFromPage(count, in);
        return reader;
    }

    /** Values are only ever read, in order. */
    abstract static class Unskipped extends ValuesReader {
        @Override
        public void skip() {
            throw new UnsupportedOperationException();
        }
    }

    private static final class Flags extends Unskipped {
        private final SmallInts bits;

        Flags(SmallInts bits) {
            this.bits = bits;
        }

        @Override
        public boolean readBoolean() {
            try {
                return bits.next() != 0;
            } catch (IOException e) {
                throw ParquetFaults.damaged("a page is too short");
            }
        }
    }

    /** Bytes that may start with some of the value before them. */
    private static final class Suffixes extends Unskipped {
        private final @Nullable ValuesReader shared;
        private final ValuesReader lengths;
        private final ByteBuffer rest;
        private byte[] previous = {};

        Suffixes(@Nullable ValuesReader shared, ValuesReader lengths, ByteBufferInputStream in) throws IOException {
            this.shared = shared;
            this.lengths = lengths;
            this.rest = in.slice(in.available());
        }

        @Override
        public Binary readBytes() {
            int kept = shared == null ? 0 : shared.readInteger();
            int length = lengths.readInteger();
            require(
                    kept >= 0 && kept <= previous.length && length >= 0 && length <= rest.remaining(),
                    "a value is longer than its page");
            previous = Arrays.copyOf(previous, kept + length);
            rest.get(previous, kept, length);
            return Binary.fromConstantByteArray(previous);
        }
    }
}
