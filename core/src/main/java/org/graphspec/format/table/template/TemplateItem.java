package org.graphspec.format.table.template;

import java.util.Map;
import org.graphspec.item.Item;
import org.graphspec.problem.Place;

/**
 * A node or relationship of a template.
 *
 * @param item with the constants as its props; a relationship's ends index the template's nodes
 * @param columns from property to column; under {@code allColumns}, only the keys that match and update list
 * @param path where it stands in the template, without {@code config.}
 */
public record TemplateItem(Item item, Map<String, String> columns, boolean allColumns, boolean optional, Place path) {}
