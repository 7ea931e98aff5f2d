package org.graphspec.format.table;

import org.graphspec.model.Place;
import org.graphspec.model.Value;

/** The current row of a table. */
interface Cells {
    /** The value of one cell, as {@code reader} makes it, with its exceptions. */
    Value value(int column, CellReader reader);

    /** The row's line and the column's name. */
    Place place(int column);

    /** The same for a column that the row may lack. */
    Place place(String column);

    /** Where the row's instance of a template item is. */
    Place place(TemplateItem item);
}
