/** Other JSON layouts of a graph: APOC's export, node-link and JSON Graph Format. */
@NullMarked
package org.graphspec.format.layout;

import org.jspecify.annotations.NullMarked;
