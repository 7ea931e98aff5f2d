/** Where reads and writes go: into a transaction, or into a record of them. */
@NullMarked
package org.graphspec.merge.target;

import org.jspecify.annotations.NullMarked;
