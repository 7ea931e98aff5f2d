/** One import, unit by unit, then the pruning. */
@NullMarked
package org.graphspec.merge;

import org.jspecify.annotations.NullMarked;
