package org.graphspec.format.linked;

import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graphspec.model.BadValue;
import org.graphspec.model.TypedText;
import org.graphspec.model.Value;

/**
 * The values of one property as they are stored.
 *
 * @param visible the property: one value, or a sorted list without repeats
 * @param exact the facts that {@code visible} alone would not give back
 */
record ValueSet(Value visible, List<Fact> exact) {
    /** Stores facts that differ from each other. */
    static ValueSet of(Collection<Fact> facts, boolean asList) {
        List<Fact> all = List.copyOf(facts);
        List<Value> shown = show(all);
        Map<Value, List<Fact>> byValue = new TreeMap<>(ValueSet::compare);
        for (int i = 0; i < all.size(); i++) {
            byValue.computeIfAbsent(shown.get(i), value -> new ArrayList<>(1)).add(all.get(i));
        }
        List<Fact> exact = new ArrayList<>();
        byValue.forEach((value, said) -> {
            if (said.size() > 1 || said.get(0).compareTo(Fact.plain(value)) != 0) {
                exact.addAll(said);
            }
        });
        List<Value> values = List.copyOf(byValue.keySet());
        boolean scalar = values.size() == 1 && (!asList || values.get(0) instanceof Value.Bytes);
        return new ValueSet(scalar ? values.get(0) : new Value.ListOf(values), exact);
    }

    /** A value for each fact, all of one kind: their own, or floats, or else their texts. */
    private static List<Value> show(List<Fact> facts) {
        List<Value> values = facts.stream().map(Fact::value).toList();
        if (values.stream().allMatch(values.get(0)::equals)) {
            return values;
        }
        try {
            return elements(Value.list(values));
        } catch (BadValue mixed) {
            return facts.stream().map(ValueSet::text).toList();
        }
    }

    /** What the property says. An exact fact counts only while its value is still visible, so an edit wins. */
    SortedSet<Fact> facts() {
        if (exact.isEmpty()) {
            return resolve(false);
        }
        SortedSet<Fact> facts = resolve(true);
        boolean intact = !facts.isEmpty() && keys(show(List.copyOf(facts))).equals(keys(elements(visible)));
        return intact ? facts : resolve(false);
    }

    /** With {@code converted}, a fact also stands for the float or the text that shows it in a mixed set. */
    private SortedSet<Fact> resolve(boolean converted) {
        Map<String, List<Fact>> byValue = new HashMap<>();
        for (Fact fact : exact) {
            List<Value> forms = new ArrayList<>(List.of(fact.value()));
            if (converted) {
                forms.add(text(fact));
                if (fact.value() instanceof Value.Int integer) {
                    forms.add(Value.of((double) integer.value()));
                }
            }
            keys(forms)
                    .forEach(key -> byValue.computeIfAbsent(key, k -> new ArrayList<>(1))
                            .add(fact));
        }
        SortedSet<Fact> facts = new TreeSet<>();
        for (Value value : elements(visible)) {
            List<Fact> said = byValue.isEmpty() ? null : byValue.get(key(value));
            facts.addAll(said == null ? List.of(Fact.plain(value)) : said);
        }
        return facts;
    }

    static List<Value> elements(Value value) {
        return value instanceof Value.ListOf list ? list.elements() : value.isNull() ? List.of() : List.of(value);
    }

    /** Whether a list is what {@link #of} would make of its elements. */
    static boolean isSortedSet(List<Value> values) {
        return IntStream.range(1, values.size()).allMatch(i -> compare(values.get(i - 1), values.get(i)) < 0);
    }

    private static Value text(Fact fact) {
        return Value.of(fact.literal().lexical());
    }

    private static SortedSet<String> keys(List<Value> values) {
        SortedSet<String> keys = new TreeSet<>();
        values.forEach(value -> keys.add(key(value)));
        return keys;
    }

    private static String key(Value value) {
        return TypedText.typeOf(value) + " " + TypedText.print(value);
    }

    /** Orders values of one kind. */
    private static int compare(Value a, Value b) {
        if (a instanceof Value.Int x && b instanceof Value.Int y) {
            return Long.compare(x.value(), y.value());
        } else if (a instanceof Value.Real x && b instanceof Value.Real y) {
            return Double.compare(x.value(), y.value());
        } else if (a instanceof Value.Time x && b instanceof Value.Time y) {
            if (x.value() instanceof ZonedDateTime time) {
                return time.compareTo((ZonedDateTime) y.value());
            } else if (x.value() instanceof OffsetTime time) {
                return time.compareTo((OffsetTime) y.value());
            }
        }
        return TypedText.print(a).compareTo(TypedText.print(b));
    }
}
