/** Drafts a job for tables. */
@NullMarked
package org.graphspec.suggest;

import org.jspecify.annotations.NullMarked;
