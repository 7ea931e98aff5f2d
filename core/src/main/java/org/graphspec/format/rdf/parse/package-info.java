/** From text to checked quads, through RDF4J Rio. */
@NullMarked
package org.graphspec.format.rdf.parse;

import org.jspecify.annotations.NullMarked;
