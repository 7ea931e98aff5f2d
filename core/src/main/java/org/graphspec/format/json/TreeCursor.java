package org.graphspec.format.json;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphspec.model.BadValue;
import org.graphspec.model.JavaValues;
import org.graphspec.problem.Code;
import org.graphspec.problem.Place;
import org.graphspec.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A cursor on the maps, lists and scalars of a Cypher value, whose native values come as {@link Value}s or Java's; or on
 * {@link Json} that was read already.
 */
final class TreeCursor implements JsonCursor {
    private final Deque<Iterator<?>> open = new ArrayDeque<>();
    private @Nullable Object next;
    private boolean hasValue;

    TreeCursor(Object root) {
        open.push(List.of(root).iterator());
    }

    @Override
    public Kind peek() {
        if (!hasValue) {
            if (open.isEmpty() || !open.element().hasNext()) {
                return Kind.END;
            }
            next = open.element().next();
            hasValue = true;
        }
        return next instanceof Map || next instanceof Json.Obj
                ? Kind.OBJECT
                : next instanceof List || next instanceof Json.Arr ? Kind.ARRAY : Kind.SCALAR;
    }

    @Override
    public Place position() {
        return hasValue && next instanceof Json json ? json.at(Place.NOWHERE) : Place.NOWHERE;
    }

    @Override
    public void enter() {
        Object value = take();
        if (value instanceof Json.Obj object) {
            open.push(IntStream.range(0, object.keys().size())
                    .mapToObj(
                            i -> Map.entry(object.keys().get(i), object.values().get(i)))
                    .iterator());
        } else if (value instanceof Map<?, ?> map) {
            open.push(map.entrySet().iterator());
        } else {
            open.push(
                    (value instanceof Json.Arr array ? array.elements() : (List<?>) requireNonNull(value)).iterator());
        }
    }

    @Override
    public @Nullable String nextKey() {
        if (!hasNext()) {
            return null;
        }
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) requireNonNull(next);
        next = entry.getValue();
        return entry.getKey().toString();
    }

    @Override
    public boolean hasNext() {
        if (peek() == Kind.END) {
            open.poll();
            return false;
        }
        return true;
    }

    @Override
    public Json read() {
        return convert(take(), open.size());
    }

    @Override
    public void skip() {
        take();
    }

    @Override
    public void close() {}

    private @Nullable Object take() {
        peek();
        hasValue = false;
        return next;
    }

    private static Json convert(@Nullable Object value, int depth) {
        if (value instanceof Json json) {
            return json;
        }
        if (depth > MAX_DEPTH) {
            throw new Refusal(
                    Code.LIMIT,
                    Place.NOWHERE,
                    "the nesting of maps and lists is deeper than the limit of " + MAX_DEPTH
                            + ". Make the value flatter.");
        }
        if (value instanceof Map<?, ?> map) {
            List<String> keys = new ArrayList<>(map.size());
            List<Json> values = new ArrayList<>(map.size());
            map.forEach((key, member) -> {
                keys.add(key.toString());
                values.add(convert(member, depth + 1));
            });
            return new Json.Obj(keys, values, 0, 0);
        }
        if (value instanceof List<?> list) {
            List<Json> elements = new ArrayList<>(list.size());
            list.forEach(element -> elements.add(convert(element, depth + 1)));
            return new Json.Arr(elements, 0, 0);
        }
        try {
            return new Json.Scalar(JavaValues.read(value), 0, 0);
        } catch (BadValue e) {
            return new Json.Unstorable(e.reason(), null, 0, 0);
        }
    }
}
