package org.graphspec.model;

import java.util.List;
import java.util.Map;

/**
 * A node or relationship as it is stored.
 *
 * @param labels empty for a relationship
 */
public record State(List<String> labels, Map<String, Value> props) {}
