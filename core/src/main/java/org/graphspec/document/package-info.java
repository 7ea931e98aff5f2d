/** Reads any format into a checked {@link org.graphspec.document.Document} that can be walked again and again. */
@NullMarked
package org.graphspec.document;

import org.jspecify.annotations.NullMarked;
