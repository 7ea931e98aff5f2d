/** Finds the tables in files, and the options that read them. */
@NullMarked
package org.graphspec.suggest.table;

import org.jspecify.annotations.NullMarked;
