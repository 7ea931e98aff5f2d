/** From quads in any order to one item for each resource and relationship. */
@NullMarked
package org.graphspec.format.rdf.group;

import org.jspecify.annotations.NullMarked;
