/** A call's options. */
@NullMarked
package org.graphspec.option;

import org.jspecify.annotations.NullMarked;
