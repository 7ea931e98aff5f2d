/** Graph files in JSON, one small reader each. */
@NullMarked
package org.graphspec.format.graph.json;

import org.jspecify.annotations.NullMarked;
