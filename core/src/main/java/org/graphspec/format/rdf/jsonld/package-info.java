/** From JSON-LD to quads. Titanium expands it. */
@NullMarked
package org.graphspec.format.rdf.jsonld;

import org.jspecify.annotations.NullMarked;
