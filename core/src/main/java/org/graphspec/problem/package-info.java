/** What is wrong with an input, and where. */
@NullMarked
package org.graphspec.problem;

import org.jspecify.annotations.NullMarked;
