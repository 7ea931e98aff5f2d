package org.graphspec.format.table.template;

import java.util.List;
import java.util.Map;
import org.graphspec.problem.Place;

/**
 * A checked template.
 *
 * @param namedColumns every column that it or {@code types} names, with the first place that does
 */
public record Template(List<TemplateItem> nodes, List<TemplateItem> relationships, Map<String, Place> namedColumns) {}
