package org.graphspec.merge;

import java.util.Comparator;
import java.util.List;
import org.graphspec.model.State;
import org.jspecify.annotations.Nullable;

/**
 * An entity that matches.
 *
 * @param state null if nobody needs it
 */
record Found(long id, @Nullable State state) {
    static List<Found> inOrder(List<Found> found) {
        if (found.size() > 1) {
            found.sort(Comparator.comparingLong(Found::id));
        }
        return found;
    }
}
