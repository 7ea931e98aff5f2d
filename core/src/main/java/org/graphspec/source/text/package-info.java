/** A text's encoding, and the way to a place in it. */
@NullMarked
package org.graphspec.source.text;

import org.jspecify.annotations.NullMarked;
