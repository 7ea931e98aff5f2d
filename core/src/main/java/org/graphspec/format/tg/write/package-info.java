/** From items to a file. */
@NullMarked
package org.graphspec.format.tg.write;

import org.jspecify.annotations.NullMarked;
