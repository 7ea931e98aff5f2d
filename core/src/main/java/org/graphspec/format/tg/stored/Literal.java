package org.graphspec.format.tg.stored;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToIntFunction;
import org.graphspec.format.tg.databoard.DataType;
import org.graphspec.format.tg.databoard.DataType.Kind;
import org.graphspec.format.tg.databoard.Datum;
import org.graphspec.format.tg.databoard.DatumParser;
import org.graphspec.format.tg.databoard.DatumPrinter;
import org.graphspec.format.tg.databoard.Scalars;
import org.graphspec.format.tg.databoard.TypeNames;
import org.graphspec.model.Texts;
import org.graphspec.model.Value;
import org.jspecify.annotations.Nullable;

/**
 * A literal's value as a property: itself if it is a scalar or an array of scalars, or else JSON text.
 *
 * @param type its {@link TypeNames name}, after {@code json:} if the property is JSON text
 */
public record Literal(String type, Value value) {
    private static final String JSON = "json:";

    public static Literal of(Datum.Variant variant, LongFunction<@Nullable String> uris) {
        DataType type = variant.type();
        String name = TypeNames.print(type);
        if (type.kind.isScalar() || type.isBytes()) {
            if (isStorable(variant.value())) {
                return new Literal(name, Scalars.toValue(type, variant.value(), uris));
            }
        } else if (type.kind == Kind.ARRAY
                && type.part(0).kind.isScalar()
                && !type.part(0).isResource()) {
            List<Datum> elements = ((Datum.Items) variant.value()).items();
            if (elements.stream().allMatch(Literal::isStorable)) {
                return new Literal(
                        name,
                        new Value.ListOf(elements.stream()
                                .map(element -> Scalars.toValue(type.part(0), element, uris))
                                .toList()));
            }
        }
        return new Literal(JSON + name, Value.of(DatumPrinter.print(variant, uris)));
    }

    private static boolean isStorable(Datum scalar) {
        return !(scalar instanceof Datum.Text text && Texts.hasLoneSurrogate(text.text()));
    }

    /** The name of the widest type for a value that has none yet; null if Databoard has no such type. */
    public static @Nullable String typeFor(Value value) {
        if (value instanceof Value.ListOf list) {
            String element = list.elements().isEmpty()
                    ? "String"
                    : typeFor(list.elements().get(0));
            return element == null ? null : element + "[]";
        }
        if (value instanceof Value.Int || value instanceof Value.Real) {
            return value instanceof Value.Int ? "Long" : "Double";
        }
        if (value instanceof Value.Bytes) {
            return "Byte[]";
        }
        return value instanceof Value.Text ? "String" : value instanceof Value.Bool ? "Boolean" : null;
    }

    /** The literal for a file; a {@link BadValue} if the value, which anyone may have changed, does not fit the type. */
    public Datum.Variant toVariant(ToIntFunction<String> resources) {
        boolean json = type.startsWith(JSON);
        DataType parsed = TypeNames.parse(json ? type.substring(JSON.length()) : type);
        Datum datum;
        if (json && value instanceof Value.Text text) {
            datum = DatumParser.parse(text.value(), parsed, resources);
        } else if (parsed.isBytes() && value instanceof Value.Bytes bytes) {
            datum = Scalars.bytes(parsed, bytes.value());
        } else if (parsed.kind == Kind.ARRAY && value instanceof Value.ListOf list) {
            datum = Scalars.array(
                    parsed,
                    list.elements().stream()
                            .map(element -> Scalars.toDatum(parsed.part(0), element, resources))
                            .toList());
        } else {
            datum = Scalars.toDatum(parsed, value, resources);
        }
        return new Datum.Variant(parsed, datum);
    }
}
