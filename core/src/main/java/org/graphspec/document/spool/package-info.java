/** Items as compact bytes, in memory or in a temporary file. */
@NullMarked
package org.graphspec.document.spool;

import org.jspecify.annotations.NullMarked;
