/** Relationships out of the order of their document: sorted by their nodes, and shared out so that workers never meet. */
@NullMarked
package org.graphspec.merge.bulk;

import org.jspecify.annotations.NullMarked;
