/** Gzip, zip and deflate. */
@NullMarked
package org.graphspec.source.archive;

import org.jspecify.annotations.NullMarked;
