package org.graphspec.item;

import java.util.List;
import org.graphspec.problem.Place;
import org.jspecify.annotations.Nullable;

/**
 * A node of a document.
 *
 * @param labels without repeats
 * @param matchLabels those of {@code labels} to match on; all of them unless the item says otherwise
 * @param id what {@link End.Id} may call it
 * @param statesMatchLabels whether the item says what to match on, even if that is all its labels
 */
public record NodeItem(
        Place place,
        List<String> labels,
        List<String> matchLabels,
        MergeRequest body,
        @Nullable String id,
        boolean statesMatchLabels)
        implements Item {
    public NodeItem(
            Place place, List<String> labels, List<String> matchLabels, MergeRequest body, @Nullable String id) {
        this(place, labels, matchLabels, body, id, !matchLabels.equals(labels));
    }

    public static NodeItem of(Place place, List<String> labels, MergeRequest body) {
        return new NodeItem(place, labels, labels, body, null);
    }
}
