/** Jobs: documents that list other documents, with the options of each. */
@NullMarked
package org.graphspec.format.job;

import org.jspecify.annotations.NullMarked;
