/** The procedures: annotations, option parsing and one delegating call each. */
@NullMarked
package org.graphspec.procedure;

import org.jspecify.annotations.NullMarked;
