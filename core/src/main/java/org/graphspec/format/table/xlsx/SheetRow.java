package org.graphspec.format.table.xlsx;

import com.carrotsearch.hppc.IntArrayList;
import java.util.List;
import org.graphspec.format.json.Json;
import org.graphspec.format.table.cell.Spaces;
import org.graphspec.model.TypedText;

/**
 * The cells of a row that have a value.
 *
 * @param number from 1
 * @param columns of each cell, from 0
 */
record SheetRow(int number, IntArrayList columns, List<Json> cells) {
    int size() {
        return cells.size();
    }

    /** A cell as the name of a column; empty for an error. */
    String text(int index) {
        return cells.get(index) instanceof Json.Scalar scalar ? Spaces.strip(TypedText.print(scalar.value())) : "";
    }

    boolean isBlank(int index) {
        String text = cells.get(index).asText();
        return text != null && text.isBlank();
    }

    /** From 27, AB. */
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
