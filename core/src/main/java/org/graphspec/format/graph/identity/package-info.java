/** From the nodes and edges of any graph file to items: the one rule for what identifies them. */
@NullMarked
package org.graphspec.format.graph.identity;

import org.jspecify.annotations.NullMarked;
