/** From GraphML and GEXF to nodes and edges, in one parse. */
@NullMarked
package org.graphspec.format.graph.xml.read;

import org.jspecify.annotations.NullMarked;
