/** From quads to text. */
@NullMarked
package org.graphspec.format.rdf.write;

import org.jspecify.annotations.NullMarked;
