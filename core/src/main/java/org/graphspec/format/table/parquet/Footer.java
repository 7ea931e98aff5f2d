package org.graphspec.format.table.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.graphspec.format.table.parquet.ParquetFaults.require;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.parquet.format.FileMetaData;
import org.graphspec.model.Meter;
import org.graphspec.problem.Code;
import org.graphspec.source.blob.Blob;
import org.graphspec.source.blob.SourceFaults;
import shaded.parquet.org.apache.thrift.TBase;
import shaded.parquet.org.apache.thrift.TException;
import shaded.parquet.org.apache.thrift.protocol.TCompactProtocol;
import shaded.parquet.org.apache.thrift.protocol.TProtocolUtil;
import shaded.parquet.org.apache.thrift.transport.TIOStreamTransport;

/**
 * The metadata at the end of a file.
 *
 * @param heapBytes what was reserved for it
 */
record Footer(FileMetaData metadata, long heapBytes) {
    private static final int MAX_BYTES = 100_000_000;
    private static final int HEAP_PER_BYTE = 8;
    private static final int TAIL = 8;

    static {
        // Thrift passes over unknown structures by recursion. This copy of it is ours alone.
        TProtocolUtil.setMaxSkipDepth(64);
    }

    static Footer read(Blob file, Meter meter) throws IOException {
        require(file.size() >= TAIL + 4, "its footer is missing");
        byte[] tail = bytes(file, file.size() - TAIL, TAIL);
        String magic = new String(tail, 4, 4, ISO_8859_1);
        if (magic.equals("PARE")) {
            throw ParquetFaults.encrypted("the Parquet file");
        }
        int length = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
        require(magic.equals("PAR1") && length > 0 && length <= file.size() - TAIL - 4, "its footer is missing");
        if (length > MAX_BYTES) {
            throw SourceFaults.of(
                    Code.LIMIT,
                    "the Parquet footer is larger than the limit of " + MAX_BYTES
                            + " bytes. Write the file with larger row groups, or split it.");
        }
        long heapBytes = (long) HEAP_PER_BYTE * length;
        meter.reserve(heapBytes);
        InputStream in = new ByteArrayInputStream(bytes(file, file.size() - TAIL - length, length));
        return new Footer(thrift(new FileMetaData(), in, length, "its footer"), heapBytes);
    }

    /** Whether the writer left this key, which tells what it meant where the format does not. */
    boolean hasKey(String prefix) {
        return metadata.isSetKey_value_metadata()
                && metadata.getKey_value_metadata().stream()
                        .anyMatch(entry -> entry.getKey().startsWith(prefix));
    }

    /** Parquet's own helper would allocate whatever length a damaged list claims. */
    static <T extends TBase<?, ?>> T thrift(T structure, InputStream in, long maxLength, String what) {
        try {
            structure.read(new TCompactProtocol(new TIOStreamTransport(in), maxLength, maxLength));
            return structure;
        } catch (TException | IllegalArgumentException | IndexOutOfBoundsException | ClassCastException e) {
            // Thrift reads a constant that it does not know as a missing field.
            String message = String.valueOf(e.getMessage());
            if (message.startsWith("Required field 'codec'")) {
                throw ParquetFaults.codec("an unknown codec");
            }
            throw message.startsWith("Required field 'encoding'")
                    ? ParquetFaults.encoding("an unknown encoding")
                    : ParquetFaults.damaged(what + " is unreadable");
        }
    }

    static InputStream from(Blob file, long offset) throws IOException {
        require(offset >= 0 && offset <= file.size(), "a column lies outside it");
        InputStream in = file.open();
        in.skipNBytes(offset);
        return new BufferedInputStream(in, 1024);
    }

    private static byte[] bytes(Blob file, long offset, int length) throws IOException {
        try (InputStream in = from(file, offset)) {
            return in.readNBytes(length);
        }
    }
}
