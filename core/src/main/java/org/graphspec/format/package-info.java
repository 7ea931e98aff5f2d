/** What every format implements. Each has a package below this one, and none knows Neo4j. */
@NullMarked
package org.graphspec.format;

import org.jspecify.annotations.NullMarked;
