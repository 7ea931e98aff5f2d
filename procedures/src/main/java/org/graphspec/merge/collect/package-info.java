/** Compact tables of ids, and the memory that they take. */
@NullMarked
package org.graphspec.merge.collect;

import org.jspecify.annotations.NullMarked;
