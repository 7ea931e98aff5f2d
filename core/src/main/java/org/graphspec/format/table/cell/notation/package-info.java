/** The notations that programs write into a cell: lists, JSON and points. */
@NullMarked
package org.graphspec.format.table.cell.notation;

import org.jspecify.annotations.NullMarked;
