/** Files that a client sends in pieces, so that the server can read them as it reads its own. */
@NullMarked
package org.graphspec.source.upload;

import org.jspecify.annotations.NullMarked;
