/** How a model is stored in Neo4j. */
@NullMarked
package org.graphspec.format.tg.stored;

import org.jspecify.annotations.NullMarked;
