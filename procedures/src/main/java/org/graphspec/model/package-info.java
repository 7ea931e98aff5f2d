/** Items, values, options and problems: the vocabulary of every other package. Knows nothing else. */
@NullMarked
package org.graphspec.model;

import org.jspecify.annotations.NullMarked;
