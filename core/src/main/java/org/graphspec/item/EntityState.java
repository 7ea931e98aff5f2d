package org.graphspec.item;

import java.util.List;
import java.util.Map;
import org.graphspec.model.Value;

/**
 * A node or relationship as it is stored.
 *
 * @param labels empty for a relationship
 */
public record EntityState(List<String> labels, Map<String, Value> props) {}
