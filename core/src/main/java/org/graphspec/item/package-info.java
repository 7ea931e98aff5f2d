/** The nodes and relationships of a document, and what each asks for. */
@NullMarked
package org.graphspec.item;

import org.jspecify.annotations.NullMarked;
