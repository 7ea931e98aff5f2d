/** From a document's indices and ids to its nodes. */
@NullMarked
package org.graphspec.document.index;

import org.jspecify.annotations.NullMarked;
