package org.graphspec.model;

import java.util.List;
import java.util.Set;

/** A look at the database, for formats whose mapping depends on what is there. */
public interface StoredNodes {
    /** For work without a database. */
    StoredNodes NONE = new StoredNodes() {
        @Override
        public List<State> withLabel(String label) {
            return List.of();
        }

        @Override
        public List<State> withValues(String label, String key, Set<Value> values) {
            return List.of();
        }
    };

    /** All nodes of a label that has few. */
    List<State> withLabel(String label);

    /** The nodes that have one of the values. Without an index each call scans the label, so ask once. */
    List<State> withValues(String label, String key, Set<Value> values);
}
