package org.graphspec.model;

/** One node or relationship of a document. Its collections are shared, not copied: nobody may change them. */
public sealed interface Item extends Part permits NodeItem, RelItem {
    Place place();

    Body body();

    @Override
    default int size() {
        return 1;
    }
}
