/** Graphviz's DOT, for drawing. */
@NullMarked
package org.graphspec.format.dot;

import org.jspecify.annotations.NullMarked;
