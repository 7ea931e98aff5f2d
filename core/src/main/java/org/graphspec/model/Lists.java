package org.graphspec.model;

import java.util.List;

/** The rule for which lists Neo4j can store. */
final class Lists {
    private static final String AS_JSON = ", or set nested: 'json' to store the list as JSON text.";

    private Lists() {}

    static Value storable(List<Value> elements) {
        boolean widen = false;
        for (Value element : elements) {
            if (element.isNull()) {
                throw new BadValue("a stored list cannot hold a null. Leave the null out" + AS_JSON);
            }
            if (element instanceof Value.ListOf || element instanceof Value.Bytes) {
                throw new BadValue("a nested list cannot be stored. Make it one flat list" + AS_JSON);
            }
            Value first = elements.get(0);
            if (!sameKind(first, element)) {
                if (!isNumber(first) || !isNumber(element)) {
                    throw new BadValue("a mixed list cannot be stored: it holds " + kind(first) + " and "
                            + kind(element) + " values. Use one kind" + AS_JSON);
                }
                widen = true;
            }
        }
        return new Value.ListOf(widen ? elements.stream().map(Lists::asFloat).toList() : List.copyOf(elements));
    }

    private static boolean sameKind(Value a, Value b) {
        if (a instanceof Value.Time x && b instanceof Value.Time y) {
            return x.value().getClass().equals(y.value().getClass());
        }
        if (a instanceof Value.Point x && b instanceof Value.Point y) {
            return x.srid() == y.srid();
        }
        return a.getClass().equals(b.getClass());
    }

    private static String kind(Value value) {
        return value instanceof Value.Point point ? "Point (SRID " + point.srid() + ")" : TypedText.typeOf(value);
    }

    private static boolean isNumber(Value value) {
        return value instanceof Value.Int || value instanceof Value.Real;
    }

    private static Value asFloat(Value number) {
        if (!(number instanceof Value.Int integer)) {
            return number;
        }
        Value widened = Value.of((double) integer.value());
        if (!Equality.equal(number, widened)) {
            throw new BadValue("a mixed list of integers and floats is stored as floats, which would round "
                    + integer.value() + ". Use one kind" + AS_JSON);
        }
        return widened;
    }
}
