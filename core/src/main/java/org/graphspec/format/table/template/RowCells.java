package org.graphspec.format.table.template;

import org.graphspec.format.table.cell.CellReader;
import org.graphspec.model.Value;
import org.graphspec.problem.Place;

/** The current row of a table. */
public interface RowCells {
    /** The value of one cell, as {@code reader} makes it, with its exceptions. */
    Value value(int column, CellReader reader);

    /** The row's line and the column's name. */
    Place place(int column);

    /** The same for a column that the row may lack. */
    Place place(String column);

    /** Where the row's instance of a template item is. */
    Place place(TemplateItem item);
}
