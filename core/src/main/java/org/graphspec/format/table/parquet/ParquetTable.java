package org.graphspec.format.table.parquet;

import io.airlift.compress.MalformedInputException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.parquet.ParquetRuntimeException;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.graphspec.format.ReadContext;
import org.graphspec.format.json.Json;
import org.graphspec.format.table.cell.CellOptions;
import org.graphspec.format.table.template.Columns;
import org.graphspec.format.table.typed.CellBudget;
import org.graphspec.format.table.typed.TypedFile;
import org.graphspec.format.table.typed.TypedTable;
import org.graphspec.model.Meter;
import org.graphspec.problem.Place;
import org.graphspec.source.blob.Blob;

/** An open Parquet file, of which only the wanted columns are read. */
final class ParquetTable implements TypedFile, TypedTable {
    private interface Decoding<T> {
        T run() throws IOException;
    }

    private final Blob file;
    private final Meter meter;
    private final Footer footer;
    private final List<SchemaField> fields;
    private final Set<String> typedAsString;
    private final boolean marksText;

    private ParquetTable(Blob file, Footer footer, ReadContext context) {
        this.file = file;
        this.footer = footer;
        this.meter = context.meter();
        this.fields = SchemaField.of(footer.metadata().getSchema());
        this.typedAsString = context.options().get(CellOptions.TYPES, Map.of()).entrySet().stream()
                .filter(entry -> entry.getValue().isString())
                .map(entry -> Columns.fold(entry.getKey()))
                .collect(Collectors.toSet());
        this.marksText = footer.hasKey("ARROW:schema")
                || footer.hasKey("org.apache.spark.")
                || footer.metadata().getSchema().stream()
                        .anyMatch(each -> LogicalTypes.isText(each)
                                || (each.isSetLogicalType()
                                        && each.getLogicalType().isSetVARIANT()));
    }

    static ParquetTable open(Blob file, ReadContext context) throws IOException {
        return new ParquetTable(file, Footer.read(file, context.meter()), context);
    }

    @Override
    public List<TypedTable> tables() {
        return List.of(this);
    }

    @Override
    public TypedTable table(Set<String> columns) {
        return this;
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public List<String> columns() {
        return fields.stream().map(SchemaField::name).toList();
    }

    @Override
    public Map<String, Object> locator() {
        return Map.of();
    }

    @Override
    public String hint() {
        return "";
    }

    @Override
    public void eachRow(Predicate<String> wanted, Listener listener) {
        CellBudget survey = new CellBudget(file.size());
        LogicalTypes types = new LogicalTypes(
                footer,
                column -> typedAsString.contains(Columns.fold(column.path())) || isUnmarkedText(column, survey),
                listener::warn);
        List<SchemaField> read =
                fields.stream().filter(field -> wanted.test(field.name())).toList();
        try (RowAssembler rows = new RowAssembler(read, pass(new CellBudget(file.size())), types::reader)) {
            int index = 0;
            for (RowGroup group : groups()) {
                for (long i = 0; i < group.getNum_rows(); i++) {
                    meter.checkTermination();
                    long position = i;
                    Json.Obj row = decode(() -> rows.next(group, position));
                    if (!listener.row(row, Place.item("", index++))) {
                        return;
                    }
                }
            }
        }
    }

    private List<RowGroup> groups() {
        List<RowGroup> groups = footer.metadata().getRow_groups();
        ParquetFaults.require(groups.stream().allMatch(group -> group.getNum_rows() >= 0), "a row count is negative");
        return groups.stream().filter(group -> group.getNum_rows() > 0).toList();
    }

    private ColumnCursor.Pass pass(CellBudget budget) {
        return new ColumnCursor.Pass(file, budget, new PageCodecs(), meter);
    }

    /** Impala and old Hive store text as bare bytes. The whole column decides, so that it has one type. */
    private boolean isUnmarkedText(SchemaField column, CellBudget budget) {
        SchemaElement element = column.element();
        if (marksText
                || element.getType() != Type.BYTE_ARRAY
                || element.isSetLogicalType()
                || element.isSetConverted_type()) {
            return false;
        }
        ColumnCursor cursor = new ColumnCursor(column, pass(budget));
        try {
            return decode(() -> {
                for (RowGroup group : groups()) {
                    for (cursor.start(group); cursor.repetition() >= 0; cursor.advance()) {
                        if (cursor.definition() == column.definition()
                                && !isReadable(cursor.value().readBytes().getBytes(), budget)) {
                            return false;
                        }
                    }
                }
                return true;
            });
        } finally {
            cursor.release();
        }
    }

    private static boolean isReadable(byte[] bytes, CellBudget budget) {
        budget.startRow();
        budget.value(bytes.length);
        String text = ParquetValues.text(bytes).asText();
        return text != null && text.chars().noneMatch(c -> c < ' ' && !Character.isWhitespace(c));
    }

    /** The decoders and codecs report bytes that make no sense in all these ways. */
    private static <T> T decode(Decoding<T> decoding) {
        try {
            return decoding.run();
        } catch (IOException
                | ParquetRuntimeException
                | MalformedInputException
                | BufferUnderflowException
                | IndexOutOfBoundsException
                | NegativeArraySizeException
                | IllegalArgumentException
                | IllegalStateException
                | UnsupportedOperationException
                | ArithmeticException e) {
            throw ParquetFaults.damaged("a page is unreadable");
        }
    }

    @Override
    public void close() {
        meter.reserve(-footer.heapBytes());
    }
}
