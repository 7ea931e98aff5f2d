/** One entity's bounded description: the member extraction algorithm of extract-cbd-shape, on the database. */
@NullMarked
package org.graphspec.extract;

import org.jspecify.annotations.NullMarked;
