/** A Spark job that merges any source's rows into Neo4j through a graphspec template. */
@NullMarked
package org.graphspec.samples.spark;

import org.jspecify.annotations.NullMarked;
