/** Other tools' graph files: their formats, and how each is told. */
@NullMarked
package org.graphspec.format.graph;

import org.jspecify.annotations.NullMarked;
