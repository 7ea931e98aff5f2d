package org.graphspec.it.tg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes Transferable Graph files without the plugin's code, so that the two check each other. */
public final class TgBuilder {
    static final String L0 = "http://www.simantics.org/Layer0-1.1/";
    static final String PLANT = "http://example.org/Plant-1.0/";
    static final int ROOT = 0;
    static final int EXTERNAL = 1;
    static final int OPTIONAL = 2;
    static final int INTERNAL = 3;

    /** A resource's number, which is settled when the file is written. */
    record Ref(int resource) {}

    private final Map<String, Integer> byUri = new HashMap<>();
    private final List<Object> identities = new ArrayList<>();
    private final List<Object> statements = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();
    private List<Object> container = List.of("graph", 1, 0);
    private List<Object> extensions = List.of(0);
    private int count;

    /**
     * A model of about {@code resources} resources. Each ten are a named pump with four literals, its anonymous
     * position with two, and two anonymous entries of one long list.
     */
    public static byte[] generate(int resources) {
        TgBuilder file = new TgBuilder();
        int root = file.root("Generated");
        int last = root;
        for (int i = 0; i < resources / 10; i++) {
            int pump = file.part(root, "P" + i, "Pump");
            file.literal(pump, PLANT + "flow", i / 8.0);
            file.literal(pump, PLANT + "stages", i % 5);
            file.literal(pump, L0 + "HasLabel", "Pump " + i);
            int position = file.resource();
            file.link(pump, PLANT + "HasPosition", position);
            file.literal(position, PLANT + "x", i % 100);
            file.literal(position, PLANT + "y", i / 100);
            for (int entries = 0; entries < 2; entries++) {
                int entry = file.resource();
                file.link(last, L0 + "List/Next", entry);
                last = entry;
            }
            file.state(last, file.uri(L0 + "List/Element"), -1, pump);
        }
        return file.bytes();
    }

    int resource() {
        return count++;
    }

    int root(String name) {
        return root(name, PLANT + "Model");
    }

    int root(String name, String type) {
        identities.add(List.of(new Ref(count), (byte) ROOT, name, type));
        if (name.isEmpty()) {
            byUri.put("http:/", count);
        }
        return count++;
    }

    int child(int parent, int kind, String name) {
        identities.add(List.of(new Ref(count), (byte) kind, new Ref(parent), name));
        return count++;
    }

    int uri(String uri) {
        return uri(uri, EXTERNAL);
    }

    /** The resource of a URI that needs no escaping. Any parents that are missing become Externals. */
    int uri(String uri, int kind) {
        if (!byUri.containsKey(uri)) {
            int slash = uri.lastIndexOf('/');
            byUri.put(
                    uri,
                    child(uri.equals("http:/") ? -1 : uri(uri.substring(0, slash)), kind, uri.substring(slash + 1)));
        }
        return byUri.get(uri);
    }

    void state(int subject, int predicate, int inverse, int object) {
        statements.add(List.of(new Ref(subject), new Ref(predicate), new Ref(inverse), new Ref(object)));
    }

    void link(int subject, String predicate, int object) {
        String inverse = Map.of(L0 + "ConsistsOf", L0 + "PartOf", L0 + "HasName", L0 + "NameOf")
                .getOrDefault(predicate, predicate + "/Inverse");
        state(subject, uri(predicate), uri(inverse), object);
    }

    void instanceOf(int resource, String type) {
        state(resource, uri(L0 + "InstanceOf"), -1, uri(type));
    }

    /** A named child, which has no identity. */
    int part(int parent, String name, String type) {
        int part = resource();
        link(parent, L0 + "ConsistsOf", part);
        instanceOf(part, PLANT + type);
        literal(part, L0 + "HasName", name);
        return part;
    }

    int literal(int owner, String predicate, Object value) {
        int literal = resource();
        link(owner, predicate, literal);
        instanceOf(
                literal,
                L0 + (value instanceof List ? "Literal" : value.getClass().getSimpleName()));
        value(literal, value);
        return literal;
    }

    void value(int resource, Object value) {
        values.add(List.of(new Ref(resource), variant(value)));
    }

    void container(String format, int version, String author) {
        container = List.of(format, version, 1, "author", variant(author));
    }

    void extension(String name, Object value) {
        extensions = List.of(1, name, variant(value));
    }

    /** A scalar with its type. A list is a type and a value already. */
    static Object variant(Object value) {
        int tag = List.of("Boolean", "Byte", "Integer", "Long", "Float", "Double", "String")
                .indexOf(value.getClass().getSimpleName());
        return tag < 0 ? value : List.of(type(tag), value);
    }

    static Object type(int tag, Object... inner) {
        return List.of((byte) tag, 0, List.of(inner));
    }

    /** A Record (7) or a Union (11), from names and types in turn. */
    static Object named(int tag, Object... parts) {
        return List.of((byte) tag, 0, 0, parts.length / 2, List.of(parts));
    }

    static Object array(int elementTag, Object... elements) {
        return List.of(type(8, type(elementTag)), elements.length, List.of(elements));
    }

    /** The record {@code {target, weight}}, whose target is a resource. */
    static Object pointer(int resource, double weight) {
        Object resourceType = List.of((byte) 3, 1, "unit", "resource");
        return List.of(named(7, "target", resourceType, "weight", type(5)), 0, new Ref(resource), weight);
    }

    byte[] bytes() {
        return bytes(0);
    }

    /** With any seed but 0, the resources are renumbered and the statements and values shuffled. */
    byte[] bytes(long seed) {
        List<Integer> numbers = IntStream.range(0, count).boxed().collect(Collectors.toCollection(ArrayList::new));
        List<Object> stated = new ArrayList<>(statements);
        List<Object> valued = new ArrayList<>(values);
        if (seed != 0) {
            Random random = new Random(seed);
            Stream.of(numbers, stated, valued).forEach(list -> Collections.shuffle(list, random));
        }
        Object child = List.of((byte) 7, 5);
        Object definition = named(
                11,
                "Root",
                named(7, "name", type(6), "type", type(6)),
                "External",
                named(7, "parent", type(2), "name", type(6)),
                "Optional",
                child,
                "Internal",
                child);
        Object graph = named(
                7,
                "resourceCount",
                type(2),
                "extensions",
                type(9, type(6), type(12)),
                "identities",
                type(8, named(7, "resource", type(2), "definition", definition)),
                "statements",
                type(8, type(2)),
                "values",
                type(8, named(7, "resource", type(2), "value", type(12))));
        return encode(
                List.of(
                        container,
                        graph,
                        count,
                        extensions,
                        identities.size(),
                        identities,
                        4 * stated.size(),
                        stated,
                        valued.size(),
                        valued),
                numbers);
    }

    static byte[] encode(Object pieces, List<Integer> numbers) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(pieces, numbers, new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(Object piece, List<Integer> numbers, DataOutputStream out) throws IOException {
        if (piece instanceof List<?> pieces) {
            for (Object each : pieces) {
                write(each, numbers, out);
            }
        } else if (piece instanceof Ref ref) {
            out.writeInt(ref.resource() < 0 ? -1 : numbers.get(ref.resource()));
        } else if (piece instanceof String text) {
            ByteArrayOutputStream utf = new ByteArrayOutputStream();
            new DataOutputStream(utf).writeUTF(text);
            assertThat(utf.size()).as("a string with a one-byte length").isLessThan(130);
            out.write(utf.toByteArray(), 1, utf.size() - 1);
        } else if (piece instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (piece instanceof Byte number) {
            out.writeByte(number);
        } else if (piece instanceof Long number) {
            out.writeLong(number);
        } else if (piece instanceof Float number) {
            out.writeFloat(number);
        } else if (piece instanceof Double number) {
            out.writeDouble(number);
        } else {
            out.writeInt((Integer) piece);
        }
    }
}
