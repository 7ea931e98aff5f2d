/** Turns the database, or a selection from it, into a document. */
@NullMarked
package org.graphspec.export;

import org.jspecify.annotations.NullMarked;
