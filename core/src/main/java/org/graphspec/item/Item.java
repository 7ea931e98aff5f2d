package org.graphspec.item;

import org.graphspec.problem.Place;

/** One node or relationship of a document. Its collections are shared, not copied: nobody may change them. */
public sealed interface Item extends MergeUnit permits NodeItem, RelItem {
    Place place();

    MergeRequest body();

    @Override
    default int size() {
        return 1;
    }
}
