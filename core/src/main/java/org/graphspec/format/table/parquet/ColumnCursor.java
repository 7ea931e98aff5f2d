package org.graphspec.format.table.parquet;

import static org.graphspec.format.table.parquet.ParquetFaults.require;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.RowGroup;
import org.graphspec.format.table.parquet.PageDecoders.SmallInts;
import org.graphspec.format.table.typed.CellBudget;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Code;
import org.graphspec.source.blob.Blob;
import org.graphspec.source.blob.SourceFaults;
import org.jspecify.annotations.Nullable;

/** Walks the entries of one column, holding one page and the dictionary, however large a row group is. */
final class ColumnCursor {
    private static final int MAX_PAGE_BYTES = 1 << 30;

    /** What the cursors of one pass over a file share. */
    record Pass(Blob file, CellBudget budget, PageCodecs codecs, Meter meter) {}

    private interface NextValue {
        ValuesReader get() throws IOException;
    }

    private final SchemaField field;
    private final Pass pass;
    private InputStream in = InputStream.nullInputStream();
    private CompressionCodec codec = CompressionCodec.UNCOMPRESSED;
    private @Nullable DictionaryEntries dictionary;
    private SmallInts repetitions = SmallInts.ZEROS;
    private SmallInts definitions = SmallInts.ZEROS;
    private @Nullable NextValue values;
    private long leftInChunk;
    private int leftInPage;
    private int repetition;
    private int definition;
    private long dictionaryHeap;
    private long pageHeap;

    ColumnCursor(SchemaField field, Pass pass) {
        this.field = field;
        this.pass = pass;
    }

    /** Goes to the first entry of the column's chunk in a row group. */
    void start(RowGroup group) throws IOException {
        release();
        require(field.chunk() < group.getColumnsSize(), "a column is missing");
        ColumnChunk chunk = group.getColumns().get(field.chunk());
        if (chunk.isSetCrypto_metadata()) {
            throw ParquetFaults.encrypted("the column " + Texts.quote(field.path()));
        }
        if (chunk.isSetFile_path() && !chunk.getFile_path().isEmpty()) {
            throw SourceFaults.of(
                    Code.UNSUPPORTED, "the Parquet file only describes data in other files. Load those files.");
        }
        require(chunk.isSetMeta_data(), "a column has no metadata");
        ColumnMetaData column = chunk.getMeta_data();
        require(column.getType() == field.element().getType() && column.getNum_values() > 0, "a column is missing");
        pass.budget.expand(column.getNum_values());
        long first = column.getDictionary_page_offset();
        long data = column.getData_page_offset();
        in = Footer.from(pass.file, first > 0 && (first < data || data == 0) ? first : data);
        codec = column.getCodec();
        leftInChunk = column.getNum_values();
        leftInPage = 0;
        advance();
    }

    /** The depth of the list that the current entry continues: 0 if it starts a row, -1 past the last. */
    int repetition() {
        return repetition;
    }

    /** How many of the optional and repeated fields down to this column are there, in the current entry. */
    int definition() {
        return definition;
    }

    /** A reader from which the caller takes one value, before it advances. */
    ValuesReader value() throws IOException {
        if (values == null || definition != field.definition()) {
            throw ParquetFaults.damaged("its columns disagree");
        }
        return values.get();
    }

    void advance() throws IOException {
        require(repetition >= 0, "a column has too few values");
        if (leftInChunk == 0) {
            repetition = -1;
            definition = -1;
            return;
        }
        while (leftInPage == 0) {
            nextPage();
        }
        leftInChunk--;
        leftInPage--;
        repetition = repetitions.next();
        definition = definitions.next();
        require(repetition <= field.repetition() && definition <= field.definition(), "a level is out of range");
    }

    void release() {
        SourceFaults.release(in);
        pass.meter.reserve(-dictionaryHeap - pageHeap);
        dictionaryHeap = 0;
        pageHeap = 0;
        dictionary = null;
        values = null;
        repetition = 0;
    }

    private void nextPage() throws IOException {
        pass.meter.checkTermination();
        pass.meter.reserve(-pageHeap);
        pageHeap = 0;
        values = null;
        PageHeader header = Footer.thrift(new PageHeader(), in, pass.file.size(), "a page header");
        int size = header.getUncompressed_page_size();
        byte[] stored = stored(header);
        if (header.isSetDictionary_page_header()) {
            byte[] page = pass.codecs.decompress(codec, stored, 0, size);
            dictionary = new DictionaryEntries(
                    page, header.getDictionary_page_header().getNum_values(), field.element(), this::hold);
            dictionaryHeap += pageHeap;
            pageHeap = 0;
        } else if (header.isSetData_page_header()) {
            DataPageHeader data = header.getData_page_header();
            count(data.getNum_values());
            PageDecoders page = decoders(pass.codecs.decompress(codec, stored, 0, size));
            repetitions = page.levels(field.repetition(), data.getRepetition_level_encoding());
            definitions = page.levels(field.definition(), data.getDefinition_level_encoding());
            values = values(page, data.getEncoding());
        } else if (header.isSetData_page_header_v2()) {
            DataPageHeaderV2 data = header.getData_page_header_v2();
            count(data.getNum_values());
            PageDecoders levels = decoders(stored);
            repetitions = levels.levels(field.repetition(), data.getRepetition_levels_byte_length());
            definitions = levels.levels(field.definition(), data.getDefinition_levels_byte_length());
            int start = data.getRepetition_levels_byte_length() + data.getDefinition_levels_byte_length();
            require(start <= size, "a page is too short");
            CompressionCodec used = data.isIs_compressed() ? codec : CompressionCodec.UNCOMPRESSED;
            values = values(decoders(pass.codecs.decompress(used, stored, start, size - start)), data.getEncoding());
        }
    }

    private byte[] stored(PageHeader header) throws IOException {
        int length = header.getCompressed_page_size();
        int size = header.getUncompressed_page_size();
        require(length >= 0 && length <= pass.file.size() && size >= 0, "a page has the wrong size");
        // The header counts too, so that chunks which share a row of empty pages come to an end.
        pass.budget.expand(Math.max(length, size) + 64L);
        if (Math.max(length, size) > MAX_PAGE_BYTES) {
            throw SourceFaults.of(
                    Code.LIMIT, "a Parquet page is larger than the limit of 1 GiB. Write smaller pages or row groups.");
        }
        hold(size + (codec == CompressionCodec.UNCOMPRESSED ? 0L : length));
        byte[] stored = new byte[length];
        require(in.readNBytes(stored, 0, length) == length, "a page is too short");
        if (header.isSetCrc()) {
            CRC32 crc = new CRC32();
            crc.update(stored);
            require((int) crc.getValue() == header.getCrc(), "a page's checksum is wrong");
        }
        return stored;
    }

    private void count(int entries) {
        require(entries >= 0 && entries <= leftInChunk, "a page has too many values");
        leftInPage = entries;
    }

    private PageDecoders decoders(byte[] page) {
        return new PageDecoders(page, leftInPage, this::hold);
    }

    private NextValue values(PageDecoders page, Encoding encoding) throws IOException {
        if (encoding != Encoding.RLE_DICTIONARY && encoding != Encoding.PLAIN_DICTIONARY) {
            ValuesReader reader = page.values(field.element(), encoding);
            return () -> reader;
        }
        DictionaryEntries entries = dictionary;
        if (entries == null) {
            throw ParquetFaults.damaged("a dictionary is missing");
        }
        SmallInts positions = page.dictionaryPositions();
        return () -> entries.at(positions.next());
    }

    private void hold(long bytes) {
        pass.meter.reserve(bytes);
        pageHeap += bytes;
    }
}
