/** Rows that are objects. */
@NullMarked
package org.graphspec.format.table.json;

import org.jspecify.annotations.NullMarked;
