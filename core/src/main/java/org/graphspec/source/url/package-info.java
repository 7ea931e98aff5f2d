/** Downloads and the import directory, under a server's rules. */
@NullMarked
package org.graphspec.source.url;

import org.jspecify.annotations.NullMarked;
