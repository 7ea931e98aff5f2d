/** Removes the relationships that a document replaces, and the nodes that are left with no way to them. */
@NullMarked
package org.graphspec.merge.replace;

import org.jspecify.annotations.NullMarked;
