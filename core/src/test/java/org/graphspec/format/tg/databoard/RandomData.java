package org.graphspec.format.tg.databoard;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphspec.format.tg.codec.TgFile;
import org.graphspec.format.tg.codec.TgFile.Identity;
import org.graphspec.format.tg.codec.TgFile.Role;
import org.graphspec.format.tg.codec.TgFile.Statement;
import org.graphspec.format.tg.databoard.DataType.Kind;

/** Seeded types, values and files of every kind. */
public final class RandomData {
    static final int RESOURCES = 16;

    private static final List<String> TEXTS = List.of("", "a", "NaN", "x y/%+", "\0", "é€😀", "\uD800", "\"\\\n");
    private static final List<Double> REALS =
            List.of(0.0, -0.0, 0.1, 1e300, 1e-40, 7.0, Double.NaN, Double.NEGATIVE_INFINITY);

    private final Random random;
    private int referables;

    public RandomData(long seed) {
        random = new Random(seed);
    }

    Datum.Variant variant() {
        referables = 0;
        return variant(0);
    }

    private Datum.Variant variant(int depth) {
        DataType type = type(new ArrayList<>(), depth);
        return new Datum.Variant(type, value(type, depth));
    }

    private DataType type(List<DataType> open, int depth) {
        Kind kind = pick(Stream.of(Kind.values())
                .filter(each -> depth <= 3 || each.isScalar())
                .toList());
        Map<String, String> meta = random.nextInt(3) > 0
                ? Map.of()
                : switch (kind) {
                    case RECORD -> Map.of("referable", "true");
                    case ARRAY -> Map.of("length", pick(List.of("2", "[0]", "[3..3]", "[0..9]")));
                    default -> Map.of("unit", kind == Kind.LONG ? "resource" : "kg/s");
                };
        DataType type = new DataType(kind, meta);
        if (kind.hasNamedParts()) {
            open.add(type);
            for (int left = random.nextInt(3) + (kind == Kind.UNION ? 1 : 0); left > 0; left--) {
                type.with(pick(TEXTS) + left, type(open, depth + 1));
            }
        } else if (kind == Kind.OPTIONAL && !open.isEmpty()) {
            type.parts.add(pick(open));
        } else if (!kind.isScalar() && kind != Kind.VARIANT) {
            for (int left = kind == Kind.MAP ? 2 : 1; left > 0; left--) {
                type.parts.add(type(open, depth + 1));
            }
        }
        return type;
    }

    private Datum value(DataType type, int depth) {
        if (type.isReferable()) {
            if (referables > 0 && random.nextBoolean()) {
                return new Datum.Again(1 + random.nextInt(referables));
            }
            referables++;
        }
        return switch (type.kind) {
            case BOOLEAN -> new Datum.Whole(random.nextInt(2));
            case BYTE -> new Datum.Whole((byte) random.nextInt());
            case INTEGER -> new Datum.Whole(random.nextInt());
            case LONG -> new Datum.Whole(random.nextBoolean() ? random.nextInt(RESOURCES) : random.nextLong());
            case FLOAT -> new Datum.Real(pick(REALS).floatValue());
            case DOUBLE -> new Datum.Real(pick(REALS));
            case STRING -> new Datum.Text(pick(TEXTS));
            case RECORD -> new Datum.Items(items(type, type.parts.size(), depth));
            case ARRAY ->
                Scalars.array(type, items(type, type.fixedLength < 0 ? random.nextInt(3) : type.fixedLength, depth));
            case MAP -> new Datum.Items(items(type, 2 * random.nextInt(3), depth));
            case OPTIONAL -> new Datum.Items(items(type, depth > 6 ? 0 : random.nextInt(2), depth));
            case UNION -> {
                int index = random.nextInt(type.parts.size());
                yield new Datum.Case(index, value(type.part(index), depth + 1));
            }
            case VARIANT -> variant(depth + 1);
        };
    }

    private List<Datum> items(DataType type, int count, int depth) {
        return IntStream.range(0, count)
                .mapToObj(i -> value(type.itemType(i), depth + 1))
                .toList();
    }

    public TgFile file() {
        List<Identity> identities = List.of(
                new Identity(0, Role.EXTERNAL, TgFile.NONE, "", "", 0),
                new Identity(1, Role.EXTERNAL, 0, "www.simantics.org", "", 0),
                new Identity(2, Role.OPTIONAL, 1, "Layer0-1.1", "", 0),
                new Identity(3, Role.EXTERNAL, 2, "HasName", "", 0),
                new Identity(4, Role.INTERNAL, 2, "ConsistsOf", "", 0),
                new Identity(5, Role.ROOT, TgFile.NONE, "Model", "http://example.org/Type", 0));
        List<Statement> statements = Stream.generate(() -> new Statement(
                        5 + random.nextInt(5),
                        3 + random.nextInt(4),
                        random.nextBoolean() ? TgFile.NONE : random.nextInt(7),
                        random.nextInt(RESOURCES)))
                .limit(12)
                .toList();
        Map<Integer, Datum.Variant> values = new LinkedHashMap<>();
        IntStream.range(9, RESOURCES).forEach(resource -> values.put(resource, variant()));
        return new TgFile(
                "graph",
                1,
                Map.of("note", variant()),
                RESOURCES,
                Map.of("more", variant()),
                identities,
                statements,
                values);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
