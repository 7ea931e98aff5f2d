package org.graphspec.format.tg.databoard;

import java.util.IdentityHashMap;
import java.util.function.LongUnaryOperator;
import org.graphspec.format.tg.databoard.DataType.Kind;

/**
 * Writes what {@link DataReader} reads.
 *
 * @param renumber what to write for a resource number in a value
 */
public record DataWriter(ByteWriter out, LongUnaryOperator renumber) {
    public DataWriter(ByteWriter out) {
        this(out, LongUnaryOperator.identity());
    }

    public void type(DataType type) {
        type(type, new IdentityHashMap<>(2));
    }

    public void variant(Datum.Variant variant) {
        type(variant.type());
        value(variant.type(), variant.value());
    }

    private void type(DataType type, IdentityHashMap<DataType, Integer> numbers) {
        out.int8(type.kind.tag);
        if (type.kind.hasNamedParts()) {
            Integer earlier = numbers.putIfAbsent(type, numbers.size() + 1);
            out.int32(earlier == null ? 0 : earlier);
            if (earlier != null) {
                return;
            }
        }
        out.int32(type.meta.size());
        type.meta.forEach((key, text) -> {
            out.string(key);
            out.string(text);
        });
        if (type.kind.hasNamedParts()) {
            out.int32(type.parts.size());
        }
        for (int i = 0; i < type.parts.size(); i++) {
            if (type.kind.hasNamedParts()) {
                out.string(type.names.get(i));
            }
            type(type.part(i), numbers);
        }
    }

    private void value(DataType type, Datum datum) {
        if (datum instanceof Datum.Whole whole) {
            out.unsigned(type.isResource() ? renumber.applyAsLong(whole.number()) : whole.number(), type.kind.width);
        } else if (datum instanceof Datum.Real real) {
            out.unsigned(
                    type.kind == Kind.FLOAT
                            ? Float.floatToRawIntBits((float) real.number())
                            : Double.doubleToRawLongBits(real.number()),
                    type.kind.width);
        } else if (datum instanceof Datum.Text text) {
            out.string(text.text());
        } else if (datum instanceof Datum.Bytes bytes) {
            byte[] content = bytes.content().value();
            opening(type, content.length);
            out.put(content, content.length);
        } else if (datum instanceof Datum.Items list) {
            opening(type, list.items().size());
            for (int i = 0; i < list.items().size(); i++) {
                value(type.itemType(i), list.items().get(i));
            }
        } else if (datum instanceof Datum.Case chosen) {
            out.unsigned(chosen.index(), type.caseWidth());
            value(type.part(chosen.index()), chosen.value());
        } else if (datum instanceof Datum.Again again) {
            out.int32(again.number());
        } else {
            variant((Datum.Variant) datum);
        }
    }

    private void opening(DataType type, int items) {
        if (type.isReferable()) {
            out.int32(0);
        } else if (type.kind == Kind.OPTIONAL) {
            out.int8(items);
        } else if (type.kind != Kind.RECORD && type.fixedLength < 0) {
            out.int32(items / type.parts.size());
        }
    }
}
