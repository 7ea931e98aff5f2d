package org.graphspec.item;

/** What is merged or skipped as a whole: an item, or a table's row. */
public sealed interface MergeUnit permits Item, Row {
    /** How many items it holds. */
    int size();
}
