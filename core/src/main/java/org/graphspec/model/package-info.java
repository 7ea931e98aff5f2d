/** Property values, users' text, and the meter that bounds work on them. */
@NullMarked
package org.graphspec.model;

import org.jspecify.annotations.NullMarked;
