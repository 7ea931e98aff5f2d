/** Lasting labels for blank nodes. */
@NullMarked
package org.graphspec.format.rdf.blank;

import org.jspecify.annotations.NullMarked;
