package org.graphspec.merge.find;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.graphspec.model.BadValue;
import org.graphspec.model.Value;

/** An index tells apart some values that Cypher holds equal, so finding all matches can take several seeks. */
final class EqualIndexValues {
    private static final int MOST = 16;
    private static final List<Value> ZEROS = List.of(Value.of(0.0), Value.of(-0.0));

    private EqualIndexValues() {}

    /** What to seek to find everything equal to {@code values}; empty if only a scan can. */
    static List<Map<String, Value>> of(Map<String, Value> values) {
        List<Map<String, Value>> all = List.of(values);
        for (Map.Entry<String, Value> entry : values.entrySet()) {
            List<Value> spellings = of(entry.getValue());
            if (spellings.size() != 1) {
                all = combine(all, spellings, (map, value) -> {
                    Map<String, Value> copy = new HashMap<>(map);
                    copy.put(entry.getKey(), value);
                    return copy;
                });
            }
        }
        return all;
    }

    private static List<Value> of(Value value) {
        if (!(value instanceof Value.ListOf list)) {
            return isZero(value) ? ZEROS : List.of(value);
        }
        if (list.elements().isEmpty()) {
            // Empty lists are indexed by the type of the elements that they do not have.
            return List.of();
        }
        List<Value> all = List.of(value);
        for (int i = 0; i < list.elements().size(); i++) {
            int position = i;
            if (isZero(list.elements().get(i))) {
                all = combine(all, ZEROS, (each, zero) -> with((Value.ListOf) each, position, zero));
            }
        }
        return all;
    }

    private static Value with(Value.ListOf list, int position, Value zero) {
        List<Value> elements = new ArrayList<>(list.elements());
        elements.set(position, zero);
        try {
            return Value.list(elements);
        } catch (BadValue noListOfFloatsEqualsIt) {
            return list;
        }
    }

    private static boolean isZero(Value value) {
        return (value instanceof Value.Int integer && integer.value() == 0)
                || (value instanceof Value.Real real && real.value() == 0);
    }

    private static <T> List<T> combine(List<T> sofar, List<Value> choices, BiFunction<T, Value, T> with) {
        return sofar.size() * choices.size() > MOST
                ? List.of()
                : sofar.stream()
                        .flatMap(each -> choices.stream().map(choice -> with.apply(each, choice)))
                        .toList();
    }
}
