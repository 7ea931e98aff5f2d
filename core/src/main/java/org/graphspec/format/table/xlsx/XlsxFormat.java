package org.graphspec.format.table.xlsx;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.graphspec.format.ReadContext;
import org.graphspec.format.table.csv.CsvOptions;
import org.graphspec.format.table.typed.TypedFile;
import org.graphspec.format.table.typed.TypedFormat;
import org.graphspec.option.Option;
import org.graphspec.option.Options;
import org.graphspec.problem.Code;
import org.graphspec.source.Input;
import org.graphspec.source.Source;
import org.graphspec.source.archive.WorkbookZip;
import org.graphspec.source.blob.Blob;
import org.graphspec.source.blob.SourceFaults;

/** Excel workbooks. It also recognises the container of {@code .xls} and of encrypted workbooks, to say what they are. */
public final class XlsxFormat extends TypedFormat {
    /** A name, or a position from 0. */
    static final Option<Object> SHEET = new Option<>("sheet", XlsxFormat::sheet);

    private static final byte[] COMPOUND_FILE = HexFormat.of().parseHex("D0CF11E0A1B11AE1");
    private static final int COMPOUND_HEADER_BYTES = 512;

    public XlsxFormat(List<Option<?>> ofAnyTable) {
        super(
                "xlsx",
                Stream.concat(ofAnyTable.stream(), Stream.<Option<?>>of(SHEET, CsvOptions.HEADER, CsvOptions.SKIP_ROWS))
                        .toList());
    }

    private static Object sheet(Object given) {
        return given instanceof Number
                ? Option.number("sheet", 0).parser().apply(given)
                : Option.as(String.class, given, "a sheet's name, or its position from 0");
    }

    @Override
    public boolean recognises(Input input, Options options) {
        return input instanceof Source source
                && (source.pieces().get(0).source().workbook().isPresent() || isCompoundFile(source));
    }

    @Override
    public TypedFile open(Source source, ReadContext context) throws IOException {
        WorkbookZip zip = source.workbook().orElse(null);
        if (zip != null) {
            return new Workbook(zip, context);
        }
        if (!isCompoundFile(source)) {
            throw SourceFaults.of(
                    Code.SYNTAX,
                    "this is not an Excel workbook. Pass the bytes of an .xlsx file, or leave out format.");
        }
        throw SourceFaults.of(
                Code.UNSUPPORTED,
                isEncrypted(source)
                        ? "the workbook is encrypted. Save it again without its password."
                        : "this is an old Excel workbook (.xls) or another old Office file. Save it as .xlsx or CSV,"
                                + " without a password.");
    }

    private static boolean isCompoundFile(Source source) {
        try (InputStream in = source.openBytes()) {
            return Blob.holds(in.readNBytes(COMPOUND_FILE.length), 0, COMPOUND_FILE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** By the names in the first sector of the container's directory. */
    private static boolean isEncrypted(Source source) throws IOException {
        try (InputStream in = source.openBytes()) {
            ByteBuffer header =
                    ByteBuffer.wrap(in.readNBytes(COMPOUND_HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
            if (header.limit() < COMPOUND_HEADER_BYTES) {
                return false;
            }
            int sectorBytes = header.getShort(30) == 12 ? 4096 : 512;
            long directory = (Integer.toUnsignedLong(header.getInt(48)) + 1) * sectorBytes;
            in.skipNBytes(Math.min(directory, source.size()) - COMPOUND_HEADER_BYTES);
            String names = new String(in.readNBytes(sectorBytes), UTF_16LE);
            return names.contains("Encrypt") || names.contains("DataSpaces");
        }
    }
}
