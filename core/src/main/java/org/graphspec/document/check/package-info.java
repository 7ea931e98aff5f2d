/** What only all of a document's sources together show. */
@NullMarked
package org.graphspec.document.check;

import org.jspecify.annotations.NullMarked;
