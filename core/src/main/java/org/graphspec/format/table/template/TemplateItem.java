package org.graphspec.format.table.template;

import java.util.List;
import java.util.Map;
import org.graphspec.format.table.field.FieldName;
import org.graphspec.format.table.field.FieldPath;
import org.graphspec.item.Item;
import org.graphspec.problem.Place;

/**
 * A node or relationship of a template.
 *
 * @param item with the constants as its props; a relationship's ends index the template's nodes
 * @param each the elements that its names are relative to, which a relationship may have from an end
 * @param columns from property to name; several for a key of match or update that any of the stars may give
 * @param stars the objects whose every member it takes
 * @param namesFrom the columns of {@code labelsFrom} or {@code typeFrom}
 * @param given the keys that it was given
 * @param path where it stands in the template, without {@code config.}
 */
record TemplateItem(
        Item item,
        FieldPath each,
        Map<String, List<FieldName>> columns,
        List<FieldName> stars,
        List<FieldName> namesFrom,
        List<String> given,
        boolean optional,
        Place path) {

    TemplateItem with(Item newItem, FieldPath newEach) {
        return new TemplateItem(newItem, newEach, columns, stars, namesFrom, given, optional, path);
    }

    boolean takesNothing() {
        return each.isEmpty() && columns.isEmpty() && stars.isEmpty() && namesFrom.isEmpty();
    }
}
