package org.graphspec.format.table.csv;

import org.graphspec.model.Texts;

/**
 * How a file's lines are split into cells.
 *
 * @param padded whether spaces before a cell belong to the delimiter
 */
public record Dialect(String delimiter, char quote, boolean padded) {
    /** For messages. */
    String delimiterName() {
        return delimiter.equals("\t") ? "tabs" : Texts.quote(delimiter);
    }
}
