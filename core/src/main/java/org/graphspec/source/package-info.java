/** From what a user hands over to bytes and text. */
@NullMarked
package org.graphspec.source;

import org.jspecify.annotations.NullMarked;
