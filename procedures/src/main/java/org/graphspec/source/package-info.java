/** Opens text, bytes, files and URLs: decompresses, decodes, and enforces the limits and the server's rules. */
@NullMarked
package org.graphspec.source;

import org.jspecify.annotations.NullMarked;
