/** A Transferable Graph file, from bytes and back. */
@NullMarked
package org.graphspec.format.tg.codec;

import org.jspecify.annotations.NullMarked;
