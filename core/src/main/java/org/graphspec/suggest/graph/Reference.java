package org.graphspec.suggest.graph;

import java.util.List;
import org.graphspec.suggest.name.Words;
import org.graphspec.suggest.profile.Census;
import org.graphspec.suggest.profile.Census.Tuple;
import org.graphspec.suggest.profile.Column;

/**
 * Columns whose values are a table's keys.
 *
 * @param keys the target's columns, in the same order
 * @param role what the name says beyond the target's, as {@code billing} does in {@code billing_address_id}
 */
record Reference(List<Column> columns, Entity target, List<Column> keys, Words role, Basis basis) {
    /** What speaks for it, the strongest first, with the share of its values that must be keys. */
    enum Basis {
        NAMED(0.5),
        /** The name fits, but might by chance. */
        LIKELY(0.9),
        /** The name is a role such as {@code manager}, or an abbreviation. */
        HINTED(0.9),
        /** The name says little, or there is none. */
        VALUES(0.9);

        final double share;

        Basis(double share) {
            this.share = share;
        }
    }

    long distinct(Census census) {
        return census.distinct(Tuple.of(columns));
    }

    /** How many of its different values are no keys. */
    long dangling(Census census) {
        return census.missing(Tuple.of(columns), Tuple.of(keys), 0);
    }

    boolean isToOwnKey() {
        return keys.equals(target.key);
    }

    boolean isList() {
        return columns.get(0).isList();
    }

    boolean isComplete() {
        return columns.stream().allMatch(Column::isComplete);
    }
}
