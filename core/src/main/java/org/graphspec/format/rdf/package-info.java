/** The RDF formats: their options, their detection, and the steps of reading and writing. */
@NullMarked
package org.graphspec.format.rdf;

import org.jspecify.annotations.NullMarked;
