/** What an import did, or would do. */
@NullMarked
package org.graphspec.merge.report;

import org.jspecify.annotations.NullMarked;
