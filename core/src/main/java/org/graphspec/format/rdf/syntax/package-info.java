/** What reading and writing share: the notations and base IRIs. */
@NullMarked
package org.graphspec.format.rdf.syntax;

import org.jspecify.annotations.NullMarked;
