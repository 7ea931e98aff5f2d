package org.graphspec.format.tg.databoard;

import java.util.List;
import java.util.function.LongConsumer;
import org.graphspec.model.Value;

/** A Databoard value. Its {@link DataType} says what it means. */
public sealed interface Datum {
    /** A Byte, Integer or Long; or a Boolean as 0 or 1. */
    record Whole(long number) implements Datum {}

    /** A Float or Double. */
    record Real(double number) implements Datum {}

    record Text(String text) implements Datum {}

    /** An Array of Bytes. */
    record Bytes(Value.Bytes content) implements Datum {}

    /** A Record's fields, an Array's elements, a Map's keys and values in turn, or what an Optional holds. */
    record Items(List<Datum> items) implements Datum {}

    /** A Union's value. */
    record Case(int index, Datum value) implements Datum {}

    /** Stands for the n-th referable Record of the same literal, from 1. */
    record Again(int number) implements Datum {}

    record Variant(DataType type, Datum value) implements Datum {
        /** Tells of each resource number in the value. */
        public void forEachResource(LongConsumer action) {
            visit(type, value, action);
        }

        private static void visit(DataType type, Datum datum, LongConsumer action) {
            if (datum instanceof Whole whole && type.isResource()) {
                action.accept(whole.number());
            } else if (datum instanceof Items list) {
                for (int i = 0; i < list.items().size(); i++) {
                    visit(type.itemType(i), list.items().get(i), action);
                }
            } else if (datum instanceof Case chosen) {
                visit(type.part(chosen.index()), chosen.value(), action);
            } else if (datum instanceof Variant inner) {
                visit(inner.type(), inner.value(), action);
            }
        }
    }
}
