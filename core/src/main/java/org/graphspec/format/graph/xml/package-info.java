/** GraphML and GEXF. */
@NullMarked
package org.graphspec.format.graph.xml;

import org.jspecify.annotations.NullMarked;
