package org.graphspec.document.spool;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/** A value's form in a spool: a tag, then its content. */
final class ValueCodec {
    private static final int NULL = 0;
    private static final int BOOL = 1;
    private static final int INT = 2;
    private static final int REAL = 3;
    private static final int TEXT = 4;
    private static final int BYTES = 5;
    private static final int LIST = 6;
    private static final int DATE = 7;
    private static final int TYPED_TEXT = 8;

    private ValueCodec() {}

    static void write(Value value, Spool out) {
        if (value instanceof Value.Text text) {
            out.number(TEXT);
            out.text(text.value());
        } else if (value instanceof Value.Int integer) {
            tagged(INT, integer.value(), out);
        } else if (value instanceof Value.Real real) {
            tagged(REAL, Long.reverseBytes(Double.doubleToRawLongBits(real.value())), out);
        } else if (value instanceof Value.Bool bool) {
            tagged(BOOL, bool.value() ? 1 : 0, out);
        } else if (value.isNull()) {
            out.number(NULL);
        } else if (value instanceof Value.Bytes bytes) {
            out.number(BYTES);
            out.bytes(bytes.value());
        } else if (value instanceof Value.ListOf list) {
            tagged(LIST, list.elements().size(), out);
            list.elements().forEach(element -> write(element, out));
        } else if (value instanceof Value.Time time && time.value() instanceof LocalDate date) {
            tagged(DATE, date.toEpochDay(), out);
        } else {
            out.number(TYPED_TEXT);
            out.text(TypedText.typeOf(value));
            out.text(TypedText.print(value));
        }
    }

    private static void tagged(int tag, long number, Spool out) {
        out.number(tag);
        out.number(number);
    }

    static Value read(Spool.Cursor in) {
        return switch (in.small()) {
            case NULL -> Value.NULL;
            case BOOL -> Value.of(in.number() != 0);
            case INT -> Value.of(in.number());
            case REAL -> Value.of(Double.longBitsToDouble(Long.reverseBytes(in.number())));
            case TEXT -> Value.of(in.text());
            case BYTES -> new Value.Bytes(in.bytes());
            case DATE -> new Value.Time(LocalDate.ofEpochDay(in.number()));
            case LIST -> {
                Value[] elements = new Value[in.small()];
                Arrays.setAll(elements, i -> read(in));
                yield new Value.ListOf(List.of(elements));
            }
            default -> TypedText.parse(in.text(), in.text());
        };
    }
}
