package org.graphspec.item;

import java.util.List;
import java.util.Set;
import org.graphspec.model.Value;

/** A look at the database, for formats whose mapping depends on what is there. */
public interface StoredNodes {
    /** For work without a database. */
    StoredNodes NONE = new StoredNodes() {
        @Override
        public List<EntityState> withLabel(String label) {
            return List.of();
        }

        @Override
        public List<EntityState> withValues(String label, String key, Set<Value> values) {
            return List.of();
        }
    };

    /** All nodes of a label that has few. */
    List<EntityState> withLabel(String label);

    /** The nodes that have one of the values. Without an index each call scans the label, so ask once. */
    List<EntityState> withValues(String label, String key, Set<Value> values);
}
