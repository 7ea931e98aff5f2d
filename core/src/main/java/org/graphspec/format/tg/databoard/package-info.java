/** Databoard's types and values, as bytes and as text. */
@NullMarked
package org.graphspec.format.tg.databoard;

import org.jspecify.annotations.NullMarked;
