package org.graphspec.format.tg.databoard;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.graphspec.format.tg.databoard.DataType.Kind;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.graphspec.problem.Code;
import org.graphspec.problem.Refusal;

/** Reads Databoard types and values, within a depth and a size that the file's own size sets. */
public final class DataReader {
    private static final List<Kind> BY_TAG = List.of(Kind.values());

    // A value may take no bytes at all, and a long field name is repeated for each value once that is stored as text.
    // So each value costs a fixed sum and its name, out of an allowance that grows with the file.
    private static final int VALUE_COST = 32;
    private static final long ALLOWANCE_PER_BYTE = 160;
    private static final long LEAST_ALLOWANCE = 4 << 20;

    private static final int TYPE_BYTES = 120;
    private static final int ENTRY_BYTES = 100;

    private final ByteReader in;
    private final Meter meter;
    private long allowance;
    private int referables;

    public DataReader(ByteReader in, Meter meter) {
        this.in = in;
        this.meter = meter;
        this.allowance = LEAST_ALLOWANCE + ALLOWANCE_PER_BYTE * in.remaining();
    }

    public DataType type() {
        return type(new ArrayList<>(), 0);
    }

    public Datum.Variant variant() {
        referables = 0;
        DataType type = type();
        return new Datum.Variant(type, value(type, 0));
    }

    private DataType type(List<DataType> numbered, int depth) {
        checkDepth(depth);
        int at = in.offset();
        int tag = in.unsigned(1);
        if (tag >= BY_TAG.size()) {
            throw ByteReader.corrupt(at, "no type has the tag " + tag);
        }
        Kind kind = BY_TAG.get(tag);
        int earlier = kind.hasNamedParts() ? in.int32() : 0;
        if (earlier != 0) {
            if (earlier < 0 || earlier > numbered.size() || numbered.get(earlier - 1).kind != kind) {
                throw ByteReader.corrupt(at + 1, "no earlier " + kind.title + " type has the number " + earlier);
            }
            return numbered.get(earlier - 1);
        }
        meter.reserve(TYPE_BYTES);
        DataType type = new DataType(kind, meta());
        if (kind.hasNamedParts()) {
            numbered.add(type);
            for (int left = in.count("fields or cases", 6); left > 0; left--) {
                String name = newName(taken -> type.indexOf(taken) >= 0);
                type.with(name, type(numbered, depth + 1));
            }
        } else if (!kind.isScalar() && kind != Kind.VARIANT) {
            for (int left = kind == Kind.MAP ? 2 : 1; left > 0; left--) {
                type.parts.add(type(numbered, depth + 1));
            }
        }
        return type;
    }

    private Map<String, String> meta() {
        int count = in.count("type annotations", 2);
        Map<String, String> meta = count == 0 ? Map.of() : new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            meta.put(newName(meta::containsKey), in.string());
        }
        return meta;
    }

    /** A string that must differ from those before it. */
    public String newName(Predicate<String> taken) {
        int at = in.offset();
        String name = in.string();
        if (taken.test(name)) {
            throw ByteReader.corrupt(at, "the name " + Texts.quote(name) + " is given twice");
        }
        meter.reserve(ENTRY_BYTES + name.length());
        return name;
    }

    private Datum value(DataType type, int depth) {
        checkDepth(depth);
        spend(VALUE_COST);
        return switch (type.kind) {
            case BOOLEAN -> new Datum.Whole(in.flag() ? 1 : 0);
            case BYTE -> new Datum.Whole((byte) in.unsigned(1));
            case INTEGER -> new Datum.Whole(in.int32());
            case LONG -> new Datum.Whole(in.int64());
            case FLOAT -> new Datum.Real(Float.intBitsToFloat(in.int32()));
            case DOUBLE -> new Datum.Real(Double.longBitsToDouble(in.int64()));
            case STRING -> new Datum.Text(in.string());
            case RECORD -> fields(type, depth);
            case ARRAY -> elements(type, depth);
            case MAP ->
                items(type, 2L * in.count("map entries", type.part(0).kind.width + type.part(1).kind.width), depth);
            case OPTIONAL -> items(type, in.flag() ? 1 : 0, depth);
            case UNION -> chosenCase(type, depth);
            case VARIANT -> {
                DataType inner = type(new ArrayList<>(), depth + 1);
                yield new Datum.Variant(inner, value(inner, depth + 1));
            }
        };
    }

    private Datum fields(DataType type, int depth) {
        if (type.isReferable()) {
            int earlier = in.int32();
            if (earlier < 0 || earlier > referables) {
                throw ByteReader.corrupt(in.offset() - 4, "no earlier record of this value has the number " + earlier);
            }
            if (earlier > 0) {
                return new Datum.Again(earlier);
            }
            referables++;
        }
        type.names.forEach(name -> spend(name.length()));
        return items(type, type.parts.size(), depth);
    }

    private Datum elements(DataType type, int depth) {
        int count = type.fixedLength >= 0 ? type.fixedLength : in.count("array elements", type.part(0).kind.width);
        return type.isBytes() ? new Datum.Bytes(new Value.Bytes(in.take(count))) : items(type, count, depth);
    }

    private Datum items(DataType type, long count, int depth) {
        if (count * VALUE_COST > allowance) {
            throw tooManyValues();
        }
        // Not sized ahead: at each level of a nested value, a false count could claim the rest of the file.
        List<Datum> items = new ArrayList<>((int) Math.min(count, 8));
        for (int i = 0; i < count; i++) {
            items.add(value(type.itemType(i), depth + 1));
        }
        return new Datum.Items(items);
    }

    private Datum chosenCase(DataType type, int depth) {
        int at = in.offset();
        int index = in.unsigned(type.caseWidth());
        if (index < 0 || index >= type.parts.size()) {
            throw ByteReader.corrupt(at, "a union of " + type.parts.size() + " cases has no case " + index);
        }
        spend(type.names.get(index).length());
        return new Datum.Case(index, value(type.part(index), depth + 1));
    }

    private void spend(int cost) {
        meter.checkTermination();
        meter.reserve(cost);
        allowance -= cost;
        if (allowance < 0) {
            throw tooManyValues();
        }
    }

    private Refusal tooManyValues() {
        return pastLimit("the values unfold to far more than a file of this size can mean");
    }

    private void checkDepth(int depth) {
        if (depth > DataType.MAX_DEPTH) {
            throw pastLimit("a type or value is nested more than " + DataType.MAX_DEPTH + " levels deep");
        }
    }

    private Refusal pastLimit(String cause) {
        return new Refusal(
                Code.LIMIT,
                ByteReader.place(in.offset()),
                cause + ". If the file is not corrupt, export it without this value.");
    }
}
