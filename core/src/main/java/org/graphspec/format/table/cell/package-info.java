/** From a cell to a value: numbers, dates, lists and nulls. */
@NullMarked
package org.graphspec.format.table.cell;

import org.jspecify.annotations.NullMarked;
