/** The nodes and relationships in the saved result of a Cypher query. */
@NullMarked
package org.graphspec.format.graph.result;

import org.jspecify.annotations.NullMarked;
