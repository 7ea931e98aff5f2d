package org.graphspec.it.table.typed;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorOutputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.xerial.snappy.Snappy;

/** Writes Parquet with the server's own copy of the library, and with other codecs than those that read it. */
final class ParquetWriting {
    private ParquetWriting() {}

    static byte[] parquet(String fields, int rows, ObjIntConsumer<Group> fill) {
        return parquet(fields, rows, fill, writer -> writer);
    }

    static byte[] parquet(
            String fields, int rows, ObjIntConsumer<Group> fill, UnaryOperator<ExampleParquetWriter.Builder> settings) {
        MessageType schema = MessageTypeParser.parseMessageType("message row {" + fields + "}");
        try {
            Path file = Files.createTempFile("fixture", ".parquet");
            try (ParquetWriter<Group> writer = settings.apply(ExampleParquetWriter.builder(new LocalOutputFile(file))
                            .withConf(new PlainParquetConfiguration())
                            .withWriteMode(ParquetFileWriter.Mode.OVERWRITE)
                            .withCodecFactory(new Codecs())
                            .withType(schema))
                    .build()) {
                for (int i = 0; i < rows; i++) {
                    Group row = new SimpleGroup(schema);
                    fill.accept(row, i);
                    writer.write(row);
                }
            }
            byte[] bytes = Files.readAllBytes(file);
            Files.delete(file);
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static int footerStart(byte[] file) {
        return file.length - 8 - littleEndian(file).getInt(file.length - 8);
    }

    /** The same pages under another footer. */
    static byte[] withFooter(byte[] file, Consumer<FileMetaData> change) throws IOException {
        int start = footerStart(file);
        FileMetaData footer = Util.readFileMetaData(new ByteArrayInputStream(file, start, file.length - start));
        change.accept(footer);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(file, 0, start);
        Util.writeFileMetaData(footer, out);
        out.write(littleEndian(new byte[4]).putInt(out.size() - start).array());
        out.write(file, 0, 4);
        return out.toByteArray();
    }

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static byte[] compress(CompressionCodecName codec, byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        switch (codec) {
            case SNAPPY -> packed.write(Snappy.compress(bytes));
            case ZSTD -> packed.write(Zstd.compress(bytes));
            case GZIP -> packed.write(gzip(bytes));
            case LZ4_RAW -> {
                try (OutputStream out = new BlockLZ4CompressorOutputStream(packed)) {
                    out.write(bytes);
                }
            }
            case LZ4 -> {
                byte[] block = compress(CompressionCodecName.LZ4_RAW, bytes);
                packed.write(ByteBuffer.allocate(8)
                        .putInt(bytes.length)
                        .putInt(block.length)
                        .array());
                packed.write(block);
            }
            case BROTLI -> {
                // One stored block, then the empty last one.
                packed.write(
                        littleEndian(new byte[4])
                                .putInt((1 << 20) | ((bytes.length - 1) << 4))
                                .array(),
                        0,
                        3);
                packed.write(bytes);
                packed.write(3);
            }
            default -> packed.write(bytes);
        }
        return packed.toByteArray();
    }

    private static final class Codecs implements CompressionCodecFactory {
        @Override
        public BytesInputCompressor getCompressor(CompressionCodecName codec) {
            return new BytesInputCompressor() {
                @Override
                public BytesInput compress(BytesInput page) throws IOException {
                    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                    page.writeAllTo(bytes);
                    return BytesInput.from(ParquetWriting.compress(codec, bytes.toByteArray()));
                }

                @Override
                public CompressionCodecName getCodecName() {
                    return codec;
                }

                @Override
                public void release() {}
            };
        }

        @Override
        public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void release() {}
    }
}
