/** How GraphML and GEXF spell types, values, lists and labels. */
@NullMarked
package org.graphspec.format.graph.xml.value;

import org.jspecify.annotations.NullMarked;
