package org.graphspec.format.table.field;

import java.util.List;
import org.graphspec.problem.Place;

/**
 * Something that the template expects rows to have.
 *
 * @param each the path of the elements that the names are relative to
 * @param names any one of them will do
 * @param required whether a row without it is refused
 */
public record WantedField(FieldPath each, List<FieldName> names, boolean required, Place place) {
    public static WantedField of(FieldPath path, Place place) {
        return new WantedField(
                FieldPath.ROW, List.of(new FieldName(path, 0, FieldName.Part.VALUE, path)), false, place);
    }
}
