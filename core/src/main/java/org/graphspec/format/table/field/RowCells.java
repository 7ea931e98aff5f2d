package org.graphspec.format.table.field;

import org.graphspec.format.table.cell.CellReader;
import org.graphspec.model.Value;
import org.graphspec.problem.Place;

/** The current row of a table whose cells are text. */
public interface RowCells {
    /** The value of one cell, as {@code reader} makes it, with its exceptions. */
    Value value(int column, CellReader reader);

    /** The row's line. */
    Place place();

    /** What may explain why the row is refused, to follow each of its problems; or empty. */
    String remark();
}
