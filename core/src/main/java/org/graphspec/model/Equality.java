package org.graphspec.model;

import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/** Equality as in Cypher: 7 equals 7.0, bytes equal the list of their numbers, and NaN equals nothing. */
public final class Equality {
    /** Differs from run to run, so that no file can be made whose keys all collide. */
    private static final long SEED = ThreadLocalRandom.current().nextLong();

    private Equality() {}

    public static boolean equal(Value left, Value right) {
        Value a = normal(left);
        Value b = normal(right);
        if (a instanceof Value.ListOf x && b instanceof Value.ListOf y) {
            int size = x.elements().size();
            return size == y.elements().size()
                    && IntStream.range(0, size)
                            .allMatch(
                                    i -> equal(x.elements().get(i), y.elements().get(i)));
        }
        return a.equals(b) && !hasNaN(a);
    }

    /** Whether {@code properties} has an equal value for each key of {@code wanted}. */
    public static boolean holds(Map<String, Value> properties, Map<String, Value> wanted) {
        for (Map.Entry<String, Value> entry : wanted.entrySet()) {
            Value stored = properties.get(entry.getKey());
            if (stored == null || !equal(stored, entry.getValue())) {
                return false;
            }
        }
        return true;
    }

    public static boolean hasNaN(Value value) {
        return value instanceof Value.ListOf list
                ? list.elements().stream().anyMatch(Equality::hasNaN)
                : value instanceof Value.Real real && Double.isNaN(real.value());
    }

    /** A 64-bit hash on which equal values agree. It holds for this run of the JVM only. */
    public static long hash(Value value) {
        Value normal = normal(value);
        if (normal instanceof Value.Text text) {
            return hash(text.value());
        }
        if (normal instanceof Value.Int integer) {
            return mix(SEED, integer.value());
        }
        if (normal instanceof Value.Real real) {
            return mix(SEED + 1, Double.doubleToLongBits(real.value()));
        }
        if (normal instanceof Value.ListOf list) {
            long hash = SEED + 2;
            for (Value element : list.elements()) {
                hash = mix(hash, hash(element));
            }
            return hash;
        }
        return mix(SEED + 3, hash(TypedText.print(normal)));
    }

    public static long hash(String text) {
        long hash = SEED;
        for (int i = 0; i < text.length(); i++) {
            hash = Long.rotateLeft((hash ^ text.charAt(i)) * 0x9E3779B97F4A7C15L, 29);
        }
        return mix(hash, text.length());
    }

    public static long mix(long hash, long next) {
        long mixed = (Long.rotateLeft(hash, 23) * 0x9E3779B97F4A7C15L + next) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 31)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 29);
    }

    private static Value normal(Value value) {
        if (value instanceof Value.Real real) {
            double number = real.value();
            boolean whole = number == Math.rint(number) && number >= -0x1p63 && number < 0x1p63;
            return whole ? Value.of((long) number) : value;
        }
        if (value instanceof Value.Bytes bytes) {
            return new Value.ListOf(IntStream.range(0, bytes.value().length)
                    .mapToObj(i -> Value.of((long) bytes.value()[i]))
                    .toList());
        }
        return value;
    }
}
