/** JSON text and Cypher maps behind one cursor, for every format that is made of JSON. */
@NullMarked
package org.graphspec.format.json;

import org.jspecify.annotations.NullMarked;
