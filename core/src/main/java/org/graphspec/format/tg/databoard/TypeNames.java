package org.graphspec.format.tg.databoard;

import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.graphspec.format.tg.databoard.DataType.Kind;
import org.graphspec.model.BadValue;
import org.graphspec.model.Meter;
import org.graphspec.model.Texts;
import org.graphspec.problem.Refusal;

/** Types as one word: {@code Double}, {@code String[]}, and for any other its bytes in Base64. */
public final class TypeNames {
    private static final Map<String, DataType> PLAIN = plainTypes();

    private TypeNames() {}

    private static Map<String, DataType> plainTypes() {
        Map<String, DataType> types = new HashMap<>();
        for (Kind kind : Kind.values()) {
            if (kind.isScalar()) {
                types.put(kind.title, DataType.of(kind));
                types.put(kind.title + "[]", DataType.of(Kind.ARRAY, DataType.of(kind)));
            }
        }
        return Map.copyOf(types);
    }

    public static String print(DataType type) {
        DataType element = type.kind == Kind.ARRAY ? type.part(0) : type;
        if (element.kind.isScalar() && type.meta.isEmpty() && element.meta.isEmpty()) {
            return type.kind == Kind.ARRAY ? element.kind.title + "[]" : element.kind.title;
        }
        ByteWriter out = new ByteWriter(Meter.NONE);
        new DataWriter(out).type(type);
        return Base64.getEncoder().encodeToString(out.toArray());
    }

    /** The type of this name; a {@link BadValue} if there is none. */
    public static DataType parse(String name) {
        DataType plain = PLAIN.get(name);
        try {
            return plain != null
                    ? plain
                    : new DataReader(new ByteReader(Base64.getDecoder().decode(name)), Meter.NONE).type();
        } catch (IllegalArgumentException | Refusal e) {
            throw new BadValue(Texts.quote(name) + " is not a type. Use one such as 'String' or 'Double[]'.");
        }
    }
}
