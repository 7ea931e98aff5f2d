/** Holds more data than the heap should, in temporary files. */
@NullMarked
package org.graphspec.spill;

import org.jspecify.annotations.NullMarked;
