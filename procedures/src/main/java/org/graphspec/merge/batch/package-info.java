/** Transactions: where a batch commits, retries and progress. */
@NullMarked
package org.graphspec.merge.batch;

import org.jspecify.annotations.NullMarked;
