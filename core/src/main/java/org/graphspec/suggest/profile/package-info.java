/** What the columns of a table hold. */
@NullMarked
package org.graphspec.suggest.profile;

import org.jspecify.annotations.NullMarked;
