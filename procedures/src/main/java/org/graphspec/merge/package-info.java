/** The engine: finds each item's matches, writes what differs, prunes, and commits in batches. */
@NullMarked
package org.graphspec.merge;

import org.jspecify.annotations.NullMarked;
