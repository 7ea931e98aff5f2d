/** RDF, through RDF4J Rio. */
@NullMarked
package org.graphspec.format.rdf;

import org.jspecify.annotations.NullMarked;
