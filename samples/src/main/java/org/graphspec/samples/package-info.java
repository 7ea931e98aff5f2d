/** What {@code samples/run} starts. It knows graphspec only through Cypher. */
@NullMarked
package org.graphspec.samples;

import org.jspecify.annotations.NullMarked;
