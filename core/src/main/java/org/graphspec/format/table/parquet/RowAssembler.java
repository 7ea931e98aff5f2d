package org.graphspec.format.table.parquet;

import static org.apache.parquet.format.FieldRepetitionType.OPTIONAL;
import static org.apache.parquet.format.FieldRepetitionType.REPEATED;
import static org.graphspec.format.table.parquet.ParquetFaults.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.format.RowGroup;
import org.graphspec.format.json.Json;
import org.graphspec.format.table.typed.CellBudget;
import org.graphspec.format.table.typed.TypedCells;
import org.graphspec.model.TypedText;

/** Puts rows together from columns: lists as lists, and structs and maps as objects. */
final class RowAssembler implements AutoCloseable {
    private interface Part {
        Json read() throws IOException;
    }

    private final ColumnCursor.Pass pass;
    private final CellBudget budget;
    private final Function<SchemaField, Function<ValuesReader, Json>> types;
    private final List<ColumnCursor> cursors = new ArrayList<>();
    private final Part row;

    /** @param types how to read one value of a column */
    RowAssembler(
            List<SchemaField> fields,
            ColumnCursor.Pass pass,
            Function<SchemaField, Function<ValuesReader, Json>> types) {
        this.pass = pass;
        this.budget = pass.budget();
        this.types = types;
        this.row = struct(fields);
    }

    /** The row at this position of its group. Rows are asked for in order. */
    Json.Obj next(RowGroup group, long position) throws IOException {
        if (position == 0) {
            budget.expand(group.getNum_rows());
            for (ColumnCursor cursor : cursors) {
                cursor.start(group);
            }
        }
        boolean last = position == group.getNum_rows() - 1;
        budget.startRow();
        Json.Obj read = (Json.Obj) row.read();
        for (ColumnCursor cursor : cursors) {
            require(cursor.repetition() == (last ? -1 : 0), "a column has too many or too few rows");
        }
        return read;
    }

    @Override
    public void close() {
        cursors.forEach(ColumnCursor::release);
    }

    private Part field(SchemaField field) {
        int from = cursors.size();
        Part content = content(field);
        List<ColumnCursor> own = List.copyOf(cursors.subList(from, cursors.size()));
        ColumnCursor first = own.get(0);
        if (field.is(REPEATED)) {
            return () -> {
                List<Json> elements = new ArrayList<>();
                if (!passAbsent(field, own)) {
                    do {
                        elements.add(content.read());
                    } while (first.repetition() == field.repetition());
                }
                return new Json.Arr(elements, 0, 0);
            };
        }
        return field.is(OPTIONAL) ? () -> passAbsent(field, own) ? TypedCells.NULL : content.read() : content;
    }

    /** A null or an empty list takes one entry in each column below it. */
    private boolean passAbsent(SchemaField field, List<ColumnCursor> own) throws IOException {
        if (own.get(0).definition() >= field.definition()) {
            return false;
        }
        for (ColumnCursor cursor : own) {
            require(cursor.definition() < field.definition(), "its columns disagree");
            cursor.advance();
        }
        budget.value(0);
        return true;
    }

    private Part content(SchemaField field) {
        return switch (field.shape()) {
            case COLUMN -> column(field);
            case STRUCT -> struct(field.children());
            case WRAPPER -> field(field.children().get(0));
            case MAP -> {
                Part entries = field(field.children().get(0));
                yield () -> map((Json.Arr) entries.read());
            }
            case VARIANT -> {
                Part stored = struct(field.children());
                yield () -> VariantValues.read((Json.Obj) stored.read(), budget);
            }
        };
    }

    private Part column(SchemaField field) {
        ColumnCursor cursor = new ColumnCursor(field, pass);
        cursors.add(cursor);
        Function<ValuesReader, Json> type = types.apply(field);
        return () -> {
            Json value = type.apply(cursor.value());
            budget.value(TypedCells.length(value));
            cursor.advance();
            return value;
        };
    }

    private Part struct(List<SchemaField> fields) {
        List<String> names = fields.stream().map(SchemaField::name).toList();
        List<Part> members = fields.stream().map(this::field).toList();
        return () -> {
            List<Json> values = new ArrayList<>(members.size());
            for (Part member : members) {
                values.add(member.read());
            }
            return new Json.Obj(names, values, 0, 0);
        };
    }

    private static Json map(Json.Arr entries) {
        List<String> keys = new ArrayList<>();
        List<Json> values = new ArrayList<>();
        for (Json entry : entries.elements()) {
            List<Json> pair = ((Json.Obj) entry).values();
            if (!(pair.get(0) instanceof Json.Scalar key)) {
                // No text stands for such a key, so the map stays a list of keys and values.
                return entries;
            }
            keys.add(TypedText.print(key.value()));
            values.add(pair.get(1));
        }
        return new Json.Obj(keys, values, 0, 0);
    }
}
