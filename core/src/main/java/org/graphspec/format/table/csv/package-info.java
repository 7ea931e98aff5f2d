/** Rows of delimited text. */
@NullMarked
package org.graphspec.format.table.csv;

import org.jspecify.annotations.NullMarked;
