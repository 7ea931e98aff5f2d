package org.graphspec.format.table.parquet;

import static org.graphspec.format.table.parquet.ParquetFaults.require;
import static org.graphspec.format.table.parquet.ParquetValues.MICROS;
import static org.graphspec.format.table.parquet.ParquetValues.NANOS;
import static org.graphspec.format.table.typed.TypedCells.scalar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.graphspec.format.json.Json;
import org.graphspec.format.json.JsonCursor;
import org.graphspec.format.table.typed.CellBudget;
import org.graphspec.format.table.typed.TypedCells;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** Reads a VARIANT: its binary encoding, and the typed columns into which a writer may have shredded it. */
final class VariantValues {
    private static final String UNREADABLE = "a variant is unreadable";

    private final ByteBuffer names;
    private final CellBudget budget;

    private VariantValues(ByteBuffer names, CellBudget budget) {
        this.names = names;
        this.budget = budget;
    }

    static Json read(Json.Obj stored, CellBudget budget) {
        for (Json part : stored.values()) {
            if (part instanceof Json.Unstorable) {
                return part;
            }
        }
        Json value = new VariantValues(binary(stored.get("metadata")), budget).join(stored);
        return Objects.requireNonNullElse(value, TypedCells.NULL);
    }

    private static ByteBuffer binary(@Nullable Json cell) {
        if (cell instanceof Json.Scalar scalar && scalar.value() instanceof Value.Bytes bytes) {
            return ParquetValues.littleEndian(bytes.value());
        }
        throw ParquetFaults.damaged(UNREADABLE);
    }

    /** The value of a group of {@code value} and {@code typed_value}, or null if it is missing. */
    private @Nullable Json join(Json stored) {
        if (!(stored instanceof Json.Obj group)) {
            return null;
        }
        Json encoded = group.get("value");
        Json rest = encoded == null || encoded instanceof Json.Unstorable ? encoded : value(binary(encoded), 0, 0);
        Json typed = group.get("typed_value");
        if (typed instanceof Json.Arr list) {
            List<Json> elements = new ArrayList<>();
            list.elements().forEach(each -> elements.add(Objects.requireNonNullElse(join(each), TypedCells.NULL)));
            return new Json.Arr(elements, 0, 0);
        }
        if (!(typed instanceof Json.Obj members)) {
            return typed == null ? rest : typed;
        }
        if (rest instanceof Json.Unstorable) {
            return rest;
        }
        Json.Obj object = rest instanceof Json.Obj others ? others : emptyObject();
        for (int i = 0; i < members.keys().size(); i++) {
            Json member = join(members.values().get(i));
            if (member != null) {
                object.keys().add(members.keys().get(i));
                object.values().add(member);
            }
        }
        return object;
    }

    private static Json.Obj emptyObject() {
        return new Json.Obj(new ArrayList<>(), new ArrayList<>(), 0, 0);
    }

    private Json value(ByteBuffer in, int start, int depth) {
        require(depth <= JsonCursor.MAX_DEPTH, "a variant is nested too deeply");
        int first = in.position(start).get() & 0xFF;
        int header = first >> 2;
        Json value =
                switch (first & 3) {
                    case 0 -> primitive(header, in);
                    case 1 -> ParquetValues.text(take(in, header));
                    case 2 -> object(in, header, depth);
                    default -> list(in, header, depth);
                };
        budget.expand(1);
        budget.value(TypedCells.length(value));
        return value;
    }

    private Json object(ByteBuffer in, int header, int depth) {
        int offsetWidth = (header & 3) + 1;
        int idWidth = ((header >> 2) & 3) + 1;
        int count = (header & 16) == 0 ? in.get() & 0xFF : in.getInt();
        require(count >= 0 && count <= in.remaining(), UNREADABLE);
        int ids = in.position();
        int offsets = ids + count * idWidth;
        int values = offsets + (count + 1) * offsetWidth;
        Json.Obj object = emptyObject();
        for (int i = 0; i < count; i++) {
            object.keys().add(name(unsigned(in, ids, i, idWidth)));
            object.values().add(value(in, values + unsigned(in, offsets, i, offsetWidth), depth + 1));
        }
        return object;
    }

    private Json list(ByteBuffer in, int header, int depth) {
        int width = (header & 3) + 1;
        int count = (header & 4) == 0 ? in.get() & 0xFF : in.getInt();
        require(count >= 0 && count <= in.remaining(), UNREADABLE);
        int offsets = in.position();
        int values = offsets + (count + 1) * width;
        List<Json> elements = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            elements.add(value(in, values + unsigned(in, offsets, i, width), depth + 1));
        }
        return new Json.Arr(elements, 0, 0);
    }

    private String name(int id) {
        int width = ((names.get(0) >> 6) & 3) + 1;
        int count = unsigned(names, 1, 0, width);
        require(id >= 0 && id < count, UNREADABLE);
        int from = unsigned(names, 1, id + 1, width);
        int length = unsigned(names, 1, id + 2, width) - from;
        String name = ParquetValues.text(take(names.position(1 + (count + 2) * width + from), length))
                .asText();
        if (name == null) {
            throw ParquetFaults.damaged(UNREADABLE);
        }
        budget.value(length);
        return name;
    }

    private static Json primitive(int type, ByteBuffer in) {
        return switch (type) {
            case 0 -> TypedCells.NULL;
            case 1, 2 -> scalar(Value.of(type == 1));
            case 3 -> scalar(Value.of((long) in.get()));
            case 4 -> scalar(Value.of((long) in.getShort()));
            case 5 -> scalar(Value.of((long) in.getInt()));
            case 6 -> scalar(Value.of(in.getLong()));
            case 7 -> scalar(Value.of(in.getDouble()));
            case 8, 9, 10 -> decimal(in, 4 << (type - 8));
            case 11 -> ParquetValues.date(in.getInt());
            case 12, 13 -> ParquetValues.timestamp(in.getLong(), MICROS, type == 12);
            case 14 -> scalar(Value.of((double) in.getFloat()));
            case 15 -> scalar(new Value.Bytes(take(in, in.getInt())));
            case 16 -> ParquetValues.text(take(in, in.getInt()));
            case 17 -> ParquetValues.time(in.getLong(), MICROS, false);
            case 18, 19 -> ParquetValues.timestamp(in.getLong(), NANOS, type == 18);
            case 20 -> ParquetValues.uuid(take(in, 16));
            default -> TypedCells.bad("the variant holds a value of the unknown type " + type + ". Write it as text.");
        };
    }

    private static Json decimal(ByteBuffer in, int width) {
        int scale = in.get() & 0xFF;
        byte[] bigEndian = new byte[width];
        for (int i = width - 1; i >= 0; i--) {
            bigEndian[i] = in.get();
        }
        return ParquetValues.decimal(new BigDecimal(new BigInteger(bigEndian), scale));
    }

    /** An entry of a table of little-endian numbers. */
    private static int unsigned(ByteBuffer in, int table, int index, int width) {
        int number = 0;
        for (int i = width - 1; i >= 0; i--) {
            number = (number << 8) | (in.get(table + index * width + i) & 0xFF);
        }
        return number;
    }

    private static byte[] take(ByteBuffer in, int length) {
        require(length >= 0 && length <= in.remaining(), UNREADABLE);
        byte[] bytes = new byte[length];
        in.get(bytes);
        return bytes;
    }
}
