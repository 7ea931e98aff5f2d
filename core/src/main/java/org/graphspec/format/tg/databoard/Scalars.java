package org.graphspec.format.tg.databoard;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToIntFunction;
import org.graphspec.format.tg.databoard.DataType.Kind;
import org.graphspec.model.BadValue;
import org.graphspec.model.Equality;
import org.graphspec.model.Texts;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/** Booleans, numbers, strings and bytes, between Databoard and Neo4j. A resource number is stored as a URI. */
public final class Scalars {
    private Scalars() {}

    /** A datum as a property. A number that is no resource, for which {@code uris} gives null, stays a number. */
    public static Value toValue(DataType type, Datum datum, LongFunction<@Nullable String> uris) {
        if (datum instanceof Datum.Whole whole) {
            String uri = type.isResource() ? uris.apply(whole.number()) : null;
            if (uri != null) {
                return Value.of(uri);
            }
            return type.kind == Kind.BOOLEAN ? Value.of(whole.number() == 1) : Value.of(whole.number());
        }
        if (datum instanceof Datum.Real real) {
            return Value.of(real.number());
        }
        return datum instanceof Datum.Text text ? Value.of(text.text()) : ((Datum.Bytes) datum).content();
    }

    /** A property as a datum; a {@link BadValue} if the type cannot hold it. */
    public static Datum toDatum(DataType type, Value value, ToIntFunction<String> resources) {
        if (value instanceof Value.Text text && type.isResource()) {
            return new Datum.Whole(resources.applyAsInt(text.value()));
        }
        Datum datum =
                switch (type.kind) {
                    case BOOLEAN -> value instanceof Value.Bool flag ? new Datum.Whole(flag.value() ? 1 : 0) : null;
                    case BYTE, INTEGER, LONG -> whole(value, Long.SIZE - 8 * type.kind.width);
                    case FLOAT, DOUBLE -> real(value, type.kind == Kind.FLOAT);
                    case STRING -> value instanceof Value.Text text ? new Datum.Text(text.value()) : null;
                    default -> null;
                };
        if (datum == null) {
            String shown = value instanceof Value.ListOf ? "a list" : Texts.quote(TypedText.print(value));
            throw new BadValue(
                    shown + " does not fit the literal's type, " + type.kind.title + ". Give it a value of that type.");
        }
        return datum;
    }

    private static @Nullable Datum whole(Value value, int spareBits) {
        long number = value instanceof Value.Int integer
                ? integer.value()
                : value instanceof Value.Real real ? (long) real.value() : 0;
        boolean fits = Equality.equal(value, Value.of(number)) && (number << spareBits) >> spareBits == number;
        return fits ? new Datum.Whole(number) : null;
    }

    private static @Nullable Datum real(Value value, boolean narrow) {
        if (value instanceof Value.Int integer) {
            return new Datum.Real((double) integer.value());
        }
        if (value instanceof Value.Real real) {
            boolean overflows = narrow && Double.isFinite(real.value()) && Float.isInfinite((float) real.value());
            return overflows ? null : new Datum.Real(real.value());
        }
        return null;
    }

    /** The Array of these elements, if its type permits their number. */
    public static Datum array(DataType type, List<Datum> elements) {
        if (type.isBytes()) {
            byte[] bytes = new byte[elements.size()];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) ((Datum.Whole) elements.get(i)).number();
            }
            return bytes(type, bytes);
        }
        checkLength(type, elements.size());
        return new Datum.Items(elements);
    }

    public static Datum bytes(DataType type, byte[] bytes) {
        checkLength(type, bytes.length);
        return new Datum.Bytes(new Value.Bytes(bytes));
    }

    private static void checkLength(DataType type, int length) {
        if (type.fixedLength >= 0 && length != type.fixedLength) {
            throw new BadValue(
                    "the array has " + length + " elements. Its type needs exactly " + type.fixedLength + ".");
        }
    }
}
