/** From items to GraphML and GEXF. */
@NullMarked
package org.graphspec.format.graph.xml.write;

import org.jspecify.annotations.NullMarked;
