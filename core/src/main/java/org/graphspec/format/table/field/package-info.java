/** Paths into rows: what a template's names mean, which of them the rows have, and the values that they lead to. */
@NullMarked
package org.graphspec.format.table.field;

import org.jspecify.annotations.NullMarked;
