package org.graphspec.it.tg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/** What a Transferable Graph says, without its numbers, read without the plugin's code. */
final class TgContent {
    private static final int ROUNDS = 8;

    private static final class Type {
        int tag;
        final Map<String, String> meta = new HashMap<>();
        final List<Type> parts = new ArrayList<>();
    }

    /** A value's bytes with the resource numbers taken out. */
    private record Literal(long hash, List<Integer> resources) {}

    private record Fact(int subject, int predicate, int inverse, int object) {
        Fact reversed() {
            return inverse < 0 ? this : new Fact(object, inverse, predicate, subject);
        }
    }

    private final ByteBuffer in;
    private final List<String> header = new ArrayList<>();
    private final Map<Integer, String> paths = new HashMap<>();
    private final Map<Integer, String> identities = new HashMap<>();
    private final Set<Fact> facts = new HashSet<>();
    private final Map<Integer, Literal> values = new HashMap<>();
    private final long[] colours;

    TgContent(byte[] file) {
        in = ByteBuffer.wrap(file.clone());
        header.add(string() + ":" + in.getInt());
        namedVariants("metadata ");
        type(new ArrayList<>());
        colours = new long[in.getInt()];
        namedVariants("extension ");
        for (int left = in.getInt(); left > 0; left--) {
            int resource = in.getInt();
            int kind = in.get();
            String path = kind == 0 ? string() : paths.getOrDefault(in.getInt(), "") + "|" + string();
            paths.put(resource, path);
            identities.put(
                    resource,
                    List.of("Root", "External", "Optional", "Internal").get(kind) + " " + path
                            + (kind == 0 ? " " + string() : ""));
        }
        for (int left = in.getInt() / 4; left > 0; left--) {
            Fact fact = new Fact(in.getInt(), in.getInt(), in.getInt(), in.getInt());
            if (!facts.contains(fact.reversed())) {
                facts.add(fact);
            }
        }
        for (int left = in.getInt(); left > 0; left--) {
            values.put(in.getInt(), literal());
        }
        assertThat(in.remaining()).isZero();
        colour();
    }

    static void assertSame(byte[] actual, byte[] expected) {
        TgContent found = new TgContent(actual);
        TgContent wanted = new TgContent(expected);
        assertThat(found.header).isEqualTo(wanted.header);
        assertThat(found.identities()).isEqualTo(wanted.identities());
        assertThat(found.facts.size()).as("facts").isEqualTo(wanted.facts.size());
        assertThat(found.values.size()).as("values").isEqualTo(wanted.values.size());
        assertThat(Arrays.equals(found.shape(), wanted.shape()))
                .as("the same facts and values")
                .isTrue();
    }

    /** Such as {@code External ||example.org}. */
    List<String> identities() {
        return identities.values().stream().sorted().toList();
    }

    private long[] shape() {
        return Arrays.stream(colours).filter(colour -> colour != 0).sorted().toArray();
    }

    /** Each resource gets a hash of all that is said near it, or 0 if nothing is. */
    private void colour() {
        identities.forEach((resource, text) -> colours[resource] += mix(text.hashCode(), 1));
        values.forEach((resource, literal) -> colours[resource] += literal.hash());
        for (int round = 0; round < ROUNDS; round++) {
            long[] before = colours.clone();
            for (Fact given : facts) {
                for (Fact fact : List.of(given, given.reversed())) {
                    long link = mix(before[fact.predicate()], fact.inverse() < 0 ? 1 : before[fact.inverse()]);
                    long hash = mix(mix(before[fact.subject()], link), before[fact.object()]);
                    colours[fact.subject()] += mix(hash, 1);
                    colours[fact.predicate()] += mix(hash, 2);
                    colours[fact.object()] += mix(hash, 3);
                }
            }
            values.forEach((resource, literal) -> literal.resources().forEach(target -> {
                colours[resource] = mix(colours[resource], before[target]);
            }));
        }
    }

    private static long mix(long a, long b) {
        return new SplittableRandom(a * 1_000_003 + b).nextLong();
    }

    private void namedVariants(String kind) {
        for (int left = in.getInt(); left > 0; left--) {
            String name = string();
            long hash = literal().hash();
            if (!name.startsWith("cluster")) {
                header.add(kind + name + " " + hash);
            }
        }
    }

    private Literal literal() {
        int start = in.position();
        List<Integer> resources = new ArrayList<>();
        skip(type(new ArrayList<>()), resources);
        long hash = 0;
        for (int i = start; i < in.position(); i++) {
            hash = mix(hash, in.get(i));
        }
        return new Literal(hash, resources);
    }

    private String string() {
        int length = in.get() & 0xFF;
        byte[] bytes = new byte[length < 0x80 ? length : 0x80 + (length & 0x3F) + ((in.get() & 0xFF) << 6)];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }

    private Type type(List<Type> numbered) {
        Type type = new Type();
        type.tag = in.get();
        boolean named = type.tag == 7 || type.tag == 11;
        if (named) {
            int earlier = in.getInt();
            if (earlier > 0) {
                return numbered.get(earlier - 1);
            }
            numbered.add(type);
        }
        for (int left = in.getInt(); left > 0; left--) {
            type.meta.put(string(), string());
        }
        for (int left = named ? in.getInt() : Map.of(8, 1, 9, 2, 10, 1).getOrDefault(type.tag, 0); left > 0; left--) {
            if (named) {
                string();
            }
            type.parts.add(type(numbered));
        }
        return type;
    }

    private void skip(Type type, List<Integer> resources) {
        if ("resource".equals(type.meta.get("unit"))) {
            resources.add((int) in.getLong(in.position()));
            in.putLong(0);
        } else if (type.tag < 6) {
            in.position(in.position() + List.of(1, 1, 4, 8, 4, 8).get(type.tag));
        } else if (type.tag == 6) {
            string();
        } else if (type.tag >= 11) {
            skip(type.tag == 11 ? type.parts.get(in.get()) : type(new ArrayList<>()), resources);
        } else {
            boolean again = type.meta.containsKey("referable") && in.getInt() > 0;
            for (int left = type.tag == 7 ? (again ? 0 : 1) : type.tag == 10 ? in.get() : in.getInt();
                    left > 0;
                    left--) {
                type.parts.forEach(part -> skip(part, resources));
            }
        }
    }
}
