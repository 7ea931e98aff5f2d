/** Reads the sheets of Excel workbooks, a row at a time. */
@NullMarked
package org.graphspec.format.table.xlsx;

import org.jspecify.annotations.NullMarked;
