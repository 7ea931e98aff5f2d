/** What the names of tables and columns say. */
@NullMarked
package org.graphspec.suggest.name;

import org.jspecify.annotations.NullMarked;
