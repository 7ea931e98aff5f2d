/** Simantics Transferable Graph files. */
@NullMarked
package org.graphspec.format.tg;

import org.jspecify.annotations.NullMarked;
