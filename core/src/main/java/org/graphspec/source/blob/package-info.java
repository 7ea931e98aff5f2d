/** Bytes that can be read more than once, and the limits on their size. */
@NullMarked
package org.graphspec.source.blob;

import org.jspecify.annotations.NullMarked;
