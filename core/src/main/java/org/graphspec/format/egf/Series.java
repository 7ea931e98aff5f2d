package org.graphspec.format.egf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.graphspec.format.linked.RdfLiterals;
import org.graphspec.model.BadValue;
import org.graphspec.model.Value;

/**
 * All that one key of one node says, in order and with repeats.
 *
 * @param listed whether it is a list even with fewer than two values
 */
record Series(List<EgfDatum> data, boolean listed) {
    /** A list on its own says the same as its items on a line each. */
    static Series of(List<EgfDatum> data) {
        return data.size() == 1 && data.get(0) instanceof EgfDatum.Plain plain
                ? of(plain.value())
                : new Series(data, false);
    }

    /** What a stored property says on its own. */
    static Series of(Value visible) {
        return new Series(
                elements(visible).stream().<EgfDatum>map(EgfDatum.Plain::new).toList(),
                visible instanceof Value.ListOf);
    }

    static List<Value> elements(Value value) {
        return value instanceof Value.ListOf list ? list.elements() : value.isNull() ? List.of() : List.of(value);
    }

    /** Its values, each with its own type. */
    List<Value> values() {
        return data.stream().flatMap(datum -> datum.shown().stream()).toList();
    }

    /** The property to store: none, one value or a list. Values that no list can hold together show as text. */
    Value visible() {
        List<Value> values = values();
        boolean list = listed
                || data.stream()
                        .anyMatch(datum ->
                                datum instanceof EgfDatum.Plain plain && plain.value() instanceof Value.ListOf);
        if (values.size() < 2 && !list) {
            return values.isEmpty() ? Value.NULL : values.get(0);
        }
        try {
            return Value.list(values);
        } catch (BadValue mixed) {
            return Value.ofTexts(values.stream()
                    .map(value -> RdfLiterals.literal(value).lexical())
                    .toList());
        }
    }

    /** Whether the property, followed by the references sorted by id, says all this. */
    boolean isEvident() {
        SortedSet<String> targets = new TreeSet<>();
        for (EgfDatum datum : data) {
            if (datum instanceof EgfDatum.Reference reference) {
                targets.add(reference.id());
            }
        }
        return of(visible()).withTargets(targets).data.equals(data);
    }

    /** With exactly these references: those that it lacks come last. */
    Series withTargets(SortedSet<String> targets) {
        List<EgfDatum> kept = new ArrayList<>();
        SortedSet<String> unlisted = new TreeSet<>(targets);
        for (EgfDatum datum : data) {
            if (!(datum instanceof EgfDatum.Reference reference) || targets.contains(reference.id())) {
                kept.add(datum);
            }
            String target = datum.target();
            if (target != null) {
                unlisted.remove(target);
            }
        }
        unlisted.forEach(id -> kept.add(new EgfDatum.Reference(id)));
        return new Series(kept, listed);
    }

    /** As the property is now. After an edit its values win, and those that are still there keep their meaning. */
    Series under(Value property) {
        Value before = visible();
        if (before.equals(property)) {
            return this;
        }
        Map<String, Deque<EgfDatum>> meanings = new HashMap<>();
        List<EgfDatum> unseen = new ArrayList<>();
        List<Value> shown = elements(before);
        int position = 0;
        for (EgfDatum datum : data) {
            int size = datum.shown().size();
            if (size == 1) {
                meanings.computeIfAbsent(identity(new EgfDatum.Plain(shown.get(position))), key -> new ArrayDeque<>())
                        .add(datum);
            } else if (datum instanceof EgfDatum.Reference) {
                unseen.add(datum);
            }
            position += size;
        }
        List<EgfDatum> now = new ArrayList<>();
        for (EgfDatum plain : of(property).data) {
            Deque<EgfDatum> known = meanings.get(identity(plain));
            now.add(known == null || known.isEmpty() ? plain : known.remove());
        }
        now.addAll(unseen);
        return new Series(now, property instanceof Value.ListOf);
    }

    /** This, and then what {@code added} says more often than this does. Adding it again changes nothing. */
    Series plus(Series added) {
        Map<String, Integer> unmatched = new HashMap<>();
        data.forEach(datum -> unmatched.merge(identity(datum), 1, Integer::sum));
        List<EgfDatum> all = new ArrayList<>(data);
        for (EgfDatum datum : added.data) {
            if (unmatched.merge(identity(datum), -1, Integer::sum) < 0) {
                all.add(datum);
            }
        }
        return new Series(all, listed || (data.isEmpty() && added.listed));
    }

    /** One for each line to write. */
    List<EgfDatum> lines() {
        return listed && data.size() < 2 && data.stream().allMatch(EgfDatum.Plain.class::isInstance)
                ? List.of(new EgfDatum.Plain(visible()))
                : data;
    }

    /** Text, unlike a record, keeps a hash table quick when a file makes hashes collide. */
    private static String identity(EgfDatum datum) {
        return Spelling.written(datum, UnaryOperator.identity());
    }
}
