package org.graphspec.format.table.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;
import org.brotli.dec.BrotliInputStream;
import org.jspecify.annotations.Nullable;

/** Decompresses pages in Java, because a native codec cannot be kept apart from the server's copy. */
final class PageCodecs {
    private @Nullable Decompressor zstd;

    /** The {@code size} bytes that {@code page} holds from {@code start} on. */
    byte[] decompress(CompressionCodec codec, byte[] page, int start, int size) throws IOException {
        int length = page.length - start;
        if (codec == CompressionCodec.UNCOMPRESSED || size == 0) {
            return start == 0 && size > 0 ? page : Arrays.copyOfRange(page, start, size == 0 ? start : page.length);
        }
        byte[] out = new byte[size];
        int count =
                switch (codec) {
                    case SNAPPY -> new SnappyDecompressor().decompress(page, start, length, out, 0, size);
                    case ZSTD -> zstd().decompress(page, start, length, out, 0, size);
                    case LZ4_RAW -> new Lz4Decompressor().decompress(page, start, length, out, 0, size);
                    case LZ4 -> oldLz4(page, start, out);
                    case GZIP -> fill(out, new GZIPInputStream(new ByteArrayInputStream(page, start, length), 8192));
                    case BROTLI -> fill(out, new BrotliInputStream(new ByteArrayInputStream(page, start, length)));
                    default -> throw ParquetFaults.codec(codec + ", which is not read");
                };
        ParquetFaults.require(count == size, "a page has the wrong size");
        return out;
    }

    private Decompressor zstd() {
        if (zstd == null) {
            zstd = new ZstdDecompressor();
        }
        return zstd;
    }

    /** Reading past the end makes gzip compare its checksum. */
    private static int fill(byte[] out, InputStream in) throws IOException {
        try (in) {
            int count = in.readNBytes(out, 0, out.length);
            return in.read() < 0 ? count : -1;
        }
    }

    /** Hadoop writes two lengths before each block. Early Arrow wrote one bare block under the same name. */
    private static int oldLz4(byte[] page, int start, byte[] out) {
        Decompressor lz4 = new Lz4Decompressor();
        ByteBuffer in = ByteBuffer.wrap(page).position(start);
        int done = 0;
        while (in.remaining() > 2 * Integer.BYTES) {
            int size = in.getInt();
            int length = in.getInt();
            if (size <= 0 || size > out.length - done || length <= 0 || length > in.remaining()) {
                break;
            }
            done += lz4.decompress(page, in.position(), length, out, done, size);
            in.position(in.position() + length);
        }
        return done > 0 ? done : lz4.decompress(page, start, page.length - start, out, 0, out.length);
    }
}
