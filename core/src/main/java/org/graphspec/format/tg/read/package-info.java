/** From a decoded file to items. */
@NullMarked
package org.graphspec.format.tg.read;

import org.jspecify.annotations.NullMarked;
